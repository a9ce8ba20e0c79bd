package spantruss.packaged;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import spantruss.demo.Demo;
import spantruss.local.Jvm;

class DemoFileIT {
    @Test
    void aFileLeadsToItsTeamsAndGroupsAndTheirCalls(@TempDir Path folder) throws IOException, InterruptedException {
        Path file = Files.writeString(
                folder.resolve("calls.csv"),
                Stream.of("25", "26")
                        .map(
                                "José;\"A \"\"B\"\"\";%1$s.03.2024\n\"A \"\"B\"\"\";C\\;%1$s.03.2024\nC\\;José;%1$s.03.2024\nC\\;D;\n"
                                        ::formatted)
                        .collect(
                                Collectors.joining("", "Caller;Callee;Date\n", "NA;D;26.03.2024\nNULL;D;26.03.2024\n")),
                StandardCharsets.UTF_16);
        String printed = run(0, file, "--keep=NA");

        assertThat(printed)
                .containsSubsequence(
                        "from 'Caller' to 'Callee', at 'Date'",
                        "1 row with the party 'NULL'",
                        "Read 9 of 9 rows",
                        "2 of 9 were skipped",
                        "Who keeps choosing each other?",
                        "CALL spantruss.teams('MET', 'time', 'P1D'",
                        "CALL spantruss.pairs('MET', 'time', 'P1D'",
                        "What flared up?",
                        "[José, A \"B\", C\\]",
                        "CALL spantruss.groups('MET', 'time', 'P1D'",
                        "no confirmed team and no pair");
    }

    @Test
    void furtherColumnsAreLoadedAndNoneIsTakenForTheTime(@TempDir Path folder)
            throws IOException, InterruptedException {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder("tender,firm,announced,date,price,won,region\n");
        for (int tender = 1; tender <= 120; tender++) {
            int region = tender % 3;
            LocalDate date = LocalDate.of(2020, 1, 20).plusMonths(tender / 6);
            for (int firm : random.ints(1, 7).distinct().limit(4).toArray()) {
                text.append(tender + "," + (6 * region + firm) + "," + date.minusDays(9) + "," + date + ",1" + firm
                        + ".50," + (firm == 1) + "," + region + "\n");
            }
        }
        Path file = Files.writeString(folder.resolve("bids.csv"), text);
        Path unclear = Files.writeString(folder.resolve("unclear.csv"), "a,b,c,d\n1,2,3,4");

        assertThat(run(2, unclear)).contains("Which of them say who").doesNotContain("Exception");
        assertThat(run(0, file, "--columns=firm,tender,date"))
                .containsSubsequence(
                        "Kept on the ties: price (numbers), won (true or false).",
                        "Kept on the items: announced (text), region (numbers).",
                        "480 ties between 18 parties and 120 items",
                        "with 'time' read as dates as text.",
                        "the items have the same 'region'",
                        "confirmed: true",
                        "The report of the first confirmed team is in " + folder.resolve("report.html")
                                + ", and shows price, won, region.");
        assertThat(folder.resolve("report.html")).content().contains("<svg", "price", "won");
    }

    private static String run(int exitCode, Path file, String... options) throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(List.of(
                "-XX:TieredStopAtLevel=1",
                Demo.class.getName(),
                "--exit",
                "--file=" + file,
                "--import=" + file.getParent(),
                "--report=" + file.resolveSibling("report.html"),
                "--http-port=" + ServerProcess.freePort(),
                "--bolt-port=" + ServerProcess.freePort()));
        arguments.addAll(List.of(options));
        Process demo = Jvm.command(arguments).redirectErrorStream(true).start();
        String printed = new String(demo.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertThat(demo.waitFor()).as(printed).isEqualTo(exitCode);
        return printed;
    }
}
