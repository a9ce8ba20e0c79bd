package spantruss.suggest;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import spantruss.call.TopTeams;
import spantruss.mining.significance.PValues;

/** The sentences of {@code reason} that say what stood out from luck in a trial, and so what its statements show. */
record LuckReasons(ModelTrial trial) {
    /** A group of less surprise is about as busy outside its episodes as within them. */
    private static final double LEAST_FLARE = 1;

    List<String> sentences() {
        List<String> sentences = new ArrayList<>(List.of(teams()));
        if (trial.inconclusiveTeams() > 0) {
            sentences.add(inconclusive());
        }
        sentences.add(pairs());
        if (!trial.groups().shown().isEmpty()) {
            sentences.addAll(groups());
        }
        return sentences;
    }

    private String teams() {
        TopTeams found = trial.teams().found();
        if (found == null) {
            return "Teams take too long to try on such long ties, so they are not filtered: go by their pValue.";
        }
        if (found.isConfirmed()) {
            return "A team stands out" + fromLuck()
                    + ", and is confirmed member by member, so only confirmed teams are shown.";
        }
        if (trial.showsConfirmedTeams()) {
            return "No team is confirmed in the sample, but a sample can miss one."
                    + " teamsCall reads everything, and shows only confirmed teams, so it may show none.";
        }
        if (found.count() == 0) {
            return "No three nodes keep choosing each other, so there is no team to show.";
        }
        return trial.teams().standOut()
                ? "A team stands out from luck as a whole, so maxPValue leaves out the others."
                        + " But no three of its members are confirmed, so it may hold bystanders."
                : "No team stands out from luck, so all are shown" + noFinding();
    }

    private String inconclusive() {
        long count = trial.inconclusiveTeams();
        return String.format(
                Locale.ROOT,
                "The trial is inconclusive for %,d %s%s: the members have too few others to be compared with."
                        + " That does not clear them, so if the data holds only suspects, load the others too.",
                count,
                count == 1 ? "team" : "teams",
                trial.teams().standOut() ? ", not shown" : "");
    }

    private String pairs() {
        if (!trial.pairsStandOut()) {
            return "No two nodes stand out as a pair" + inSample() + ".";
        }
        String habit = trial.model().hasItems() ? "" : ", as any two regular contacts do";
        boolean noneConfirmed = trial.teams().isTried() && !trial.showsConfirmedTeams();
        // A team that stands out, but is not confirmed, rests on its pairs. A group may be more than that.
        boolean areAlone =
                noneConfirmed && (trial.teams().standOut() || !trial.groups().standOut());
        return (areAlone ? "Only pairs stand out on their own" : "Pairs stand out") + inSample() + habit
                + ": see pairsCall.";
    }

    private List<String> groups() {
        if (!trial.groups().standOut()) {
            return List.of("No group stands out" + fromLuck()
                    + (trial.model().hasItems()
                            ? ", so all are shown" + noFinding()
                            : ", though a real burst can fail that test if it fills its own window."));
        }
        List<String> sentences = new ArrayList<>();
        if (trial.model().hasItems()) {
            sentences.add("A group stands out" + fromLuck() + ", so maxPValue leaves out the others.");
        }
        if (trial.groups().shown().stream().allMatch(group -> group.surprise() < LEAST_FLARE)) {
            sentences.add((sentences.isEmpty() ? "A group stands out, but" : "But")
                    + " no group flared up: their members meet all the time, so go by the teams.");
        }
        return sentences;
    }

    /** Where the data cannot tell, a high pValue does not speak for luck either. */
    private String noFinding() {
        return trial.inconclusiveTeams() > 0 ? "." : "; a pValue above " + PValues.STANDS_OUT + " is no finding.";
    }

    private String fromLuck() {
        return " from luck" + inSample();
    }

    private String inSample() {
        return trial.sample().isComplete() ? "" : " in the sample";
    }
}
