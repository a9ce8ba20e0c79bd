package spantruss.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Files as people save them. */
class FileTest {
    private static final String CLEAN =
            "source,target,time\nJosé,Müller,2024-03-25\nMüller,\"Lee, Ann\",2024-03-26\n\"Lee, Ann\",José,2024-03-27\n";
    private static final String TIES =
            "[José, Müller, 2024-03-25], [Müller, Lee, Ann, 2024-03-26], [Lee, Ann, José, 2024-03-27]";

    @TempDir
    private Path folder;

    private Table table(byte[] bytes) throws IOException {
        return Table.of(
                TextFile.read(Files.write(folder.resolve("file"), bytes), null).text());
    }

    private static String ties(Table table, Columns columns) {
        return table.rows().stream()
                .map(row -> List.of(row.get(columns.from()), row.get(columns.to()), row.get(columns.time()))
                        .toString())
                .collect(Collectors.joining(", "));
    }

    private static byte[] zipped() throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(CLEAN.getBytes(StandardCharsets.UTF_8));
        }
        return zipped.toByteArray();
    }

    static Stream<byte[]> forms() throws IOException {
        Stream<String> texts = Stream.of(
                CLEAN,
                "\ufeff" + CLEAN,
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                Normalizer.normalize(CLEAN, Normalizer.Form.NFD),
                "sep=;\n" + CLEAN.replaceAll(",(?! )", ";"),
                CLEAN.replaceAll(",(?! )", "\t"),
                CLEAN.replaceAll(",(?! )", " | "),
                CLEAN.replaceAll(",(?! )", " "),
                "Payments of March,,\n,,\n\n" + CLEAN + "\n,,\n",
                CLEAN.replace("source,target,time", " Payer , PAYEE,Booking Date"),
                CLEAN.substring(CLEAN.indexOf('\n') + 1),
                CLEAN.replace("\n", ",,\n"),
                CLEAN.replace("time\n", "time,amount\n").replaceAll("(?<=\\d)\n", ",12\n"));
        Stream<byte[]> encodings = Stream.of("UTF-16", "x-UTF-16LE-BOM", "X-UTF-32LE-BOM", "windows-1252")
                .map(name -> CLEAN.getBytes(Charset.forName(name)));
        return Stream.concat(
                Stream.concat(texts.map(text -> text.getBytes(StandardCharsets.UTF_8)), encodings),
                Stream.of((Object) zipped()).map(byte[].class::cast));
    }

    @ParameterizedTest
    @MethodSource("forms")
    void eachFormGivesTheSameTies(byte[] bytes) throws IOException {
        Table table = table(bytes);

        assertThat(ties(table, Columns.guess(table))).isEqualTo(TIES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a,b,c,d/1,2,3,4                                 | No column clearly holds the time
            a,b,c,d/x,y,2024-01-01,2024-01-02/y,x,2024-01-04,2024-01-03 | Several columns could hold the time
            x,y,1/x,Lee, Ann,2/y,x,3                        | more cells than the row [x, y, 1]
            a,b,time//x,y,1/ann,"bo,2/bo,cy,3/cy,"ann,4/y,x,5 | A quote in line 4 is not closed until line 6
            ann,"bo,2024-01-01/bo,cy",2024-01-02/x,y,2024-01-03 | A quote in line 1 is not closed until line 2
            shop,user,mall,date/x,y,z,2024-01-01            | which two columns
            a,b,time/x,y,1/x,Lee, Ann,2/y,x,3               | more cells than the header
            a,b,time/x,"y,1/y,x,2                           | A quote is not closed
            payee,date,amount/x,2024-01-01,12.50            | which two columns
            a,b,time                                        | but no rows
            a,b/x,y                                         | needs three columns
            a,b,time/x,y,/y,z,                              | its usual row has fewer, such as [x, y]
            """)
    void whatIsInDoubtIsRefusedWithTheCause(String lines, String cause) {
        assertThatThrownBy(() -> Columns.guess(Table.of(lines.replace('/', '\n'))))
                .isInstanceOf(UnusableFileException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            x,y,2024-01-01/y,z,2024-01-02,2024-02-01/z,x,2024-01-03          | from column 1 to column 2, at column 3 until column 4
            x,y,2024-01-01/y,z,2024-01-02,2024-02-01/z,x,2024-01-03,2024-03-01 | from column 1 to column 2, at column 3 until column 4
            a,b,gone,came/x,y,2024-01-05,2024-01-01/y,x,,2024-01-02/x,z,2024-01-09,2024-01-03 | from 'a' to 'b', at 'came' until 'gone'
            actor,film,released/x,F,1999/y,F,1999/x,G,2003                   | from 'actor' to the items in 'film', at 'released'
            source,target,time,region/x,y,1,north/y,z,2,north/z,x,3,south    | from 'source' to 'target', at 'time'
            x,y,NA/y,z,2024-01-02/z,x,2024-01-03                             | from column 1 to column 2, at column 3
            a,b,time/x,"1 High St,/Leeds, UK",1/y,x,2/x,y,3                  | from 'a' to 'b', at 'time'
            """)
    void theColumnsAreToldByTheirValuesAndNoRowIsLost(String lines, String columns) {
        Table table = Table.of(lines.replace('/', '\n'));

        assertThat(Columns.guess(table).describe(table)).isEqualTo(columns);
        assertThat(table.rows()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"Booking Date, 45355, date", "day, 19786, date", "time, 45355, time", "date, 2024-03-04, time"})
    void numbersOfDaysKeepANameThatMakesThemDates(String header, String cell, String property) {
        Table table = Table.of("a,b," + header + "\nx,y," + cell);

        assertThat(Columns.guess(table).timeProperty(table)).isEqualTo(property);
    }

    @Test
    void rowsWithoutTwoPartiesAreCountedAndAWordForNoneCanBeKept() {
        Table table = Table.of("""
                Calls of March
                ,bo,2024-03-01
                ann,,2024-03-01
                ann,NA,2024-03-02
                NULL,bo,2024-03-02
                NA,bo,2024-03-03
                ann,Nan,2024-03-04""");
        Columns columns = Columns.guess(table);

        assertThat(Ties.of(table, columns, List.of()).notes())
                .containsExactly(
                        "Left out: 1 line at the top, from [Calls of March] on, as a title.",
                        "Left out: 2 rows without one of the two parties.",
                        "Left out: 2 rows with the party 'NA', which stands for none. If it is a name, add --keep=NA",
                        "Left out: 1 row with the party 'NULL', which stands for none. If it is a name, add --keep=NULL");
        assertThat(Ties.of(table, columns, List.of()).rows()).containsExactly(List.of("ann", "Nan", "2024-03-04"));
        assertThat(Ties.of(table, columns, List.of("NA")).rows()).hasSize(3);
    }

    @Test
    void aGzipFileThatIsCutShortIsRefusedInASentence() throws IOException {
        byte[] whole = zipped();

        for (int length : new int[] {3, whole.length / 2, whole.length - 1}) {
            assertThatThrownBy(() -> table(Arrays.copyOf(whole, length)))
                    .isInstanceOf(UnusableFileException.class)
                    .hasMessageContaining("cut short");
        }
    }

    @Test
    void columnsCanBeNamedOrNumbered() {
        Table table = Table.of("shop,user,city,date\nx,y,z,2024-01-01");

        assertThat(ties(table, Columns.named(List.of("USER", "1", " date"), table)))
                .isEqualTo("[y, x, 2024-01-01]");
        assertThatThrownBy(() -> Columns.named(List.of("user", "store", "date"), table))
                .hasMessageContainingAll("No column is called 'store'", "3 city: z");
    }

    @Test
    void theEncodingIsSaidAndOneThatDoesNotFitIsRefused() throws IOException {
        Path western = Files.write(folder.resolve("western.csv"), CLEAN.getBytes(Charset.forName("windows-1252")));

        assertThat(DataFile.read(western, null, null, null, List.of()).notes().get(0))
                .startsWith("Reading western.csv as windows-1252");
        assertThatThrownBy(() -> TextFile.read(western, StandardCharsets.UTF_8)).hasMessageContaining("--encoding");
        assertThatThrownBy(() -> table(CLEAN.getBytes(StandardCharsets.UTF_16LE)))
                .hasMessageContaining("--encoding");
    }

    @Test
    void anEncodingCanBeNamed() throws IOException {
        Path file = Files.write(folder.resolve("dos.csv"), CLEAN.getBytes(Charset.forName("IBM850")));

        assertThat(TextFile.read(file, Charset.forName("IBM850")).text()).isEqualTo(CLEAN);
    }
}
