package spantruss.report.facts;

import org.jspecify.annotations.Nullable;
import spantruss.call.Call;
import spantruss.call.InputArguments;
import spantruss.store.read.SetOrigin;

/**
 * What a report is asked for.
 *
 * @param call has the keys of the input
 * @param given the distinct ids of the nodes, some of which may have been deleted
 * @param stored null unless the nodes are those of a stored set
 */
@SuppressWarnings("ArrayRecordComponent")
public record Request(
        Call call,
        InputArguments arguments,
        long[] given,
        ReportSettings settings,
        @Nullable SetOrigin stored) {}
