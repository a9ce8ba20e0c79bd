package spantruss.bench;

import java.util.function.Consumer;

/** What the benchmark can measure. */
enum Measure {
    SPEED(SpeedMeasures::speed),
    MEMORY(SafetyMeasures::memory),
    QUESTIONS(SpeedMeasures::questions),
    TEAMS(TeamMeasures::teams),
    REPOSTS(RepostMeasures::planted),
    PAIRS(PairMeasures::pairs),
    PAIRHEAP(PairMeasures::memory),
    SELFJOIN(PairMeasures::selfJoin),
    OPTIONS(TeamMeasures::options),
    GROWTH(GrowthMeasures::growth),
    RINGS(RingMeasure::rings),
    REPORT(ReportMeasure::report),
    CORES(SpeedMeasures::cores),
    INDEX(InputMeasures::index),
    HISTORY(InputMeasures::history),
    MAPS(InputMeasures::maps),
    SUGGEST(InputMeasures::suggest),
    STORED(StoreMeasures::stored),
    CHANGES(ChangeMeasures::cost),
    PAIRSTORE(ChangeMeasures::pairs),
    QUEUE(QueueMeasure::replay),
    HEURISTIC(trial -> SpeedMeasures.algorithms(trial, "heuristic")),
    ALGORITHMS(trial -> SpeedMeasures.algorithms(trial, "bounded", "heuristic", "streaming", "baseline", "naive")),
    WRITE(StoreMeasures::write),
    CANCEL(SafetyMeasures::cancel);

    private final Consumer<Trial> run;

    Measure(Consumer<Trial> run) {
        this.run = run;
    }

    void run(Trial trial) {
        run.accept(trial);
    }
}
