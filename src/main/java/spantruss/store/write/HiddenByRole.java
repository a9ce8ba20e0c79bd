package spantruss.store.write;

import spantruss.config.Refusals;

/** The refusal to change a result of which the caller's role hides a part. What a role may not read looks absent. */
final class HiddenByRole {
    private HiddenByRole() {}

    static IllegalStateException refusal(String result, String what) {
        return new IllegalStateException(
                "The stored result " + Refusals.show(result) + " is left as it is, because your role cannot see " + what
                        + ". Going on could lose data, or leave some behind. Use a role that can, or have MATCH granted on it.");
    }
}
