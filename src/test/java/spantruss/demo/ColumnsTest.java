package spantruss.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The roles and the types of a file's columns. */
class ColumnsTest {
    @TempDir
    private Path folder;

    /** Four of 30 firms bid on each of 60 tenders. A row is the template with its words in braces filled in. */
    private static String bids(String header, String template) {
        Random random = new Random(1);
        StringBuilder text = new StringBuilder(header + "\n");
        for (int tender = 1; tender <= 60; tender++) {
            int[] firms = random.ints(1, 31).distinct().limit(4).toArray();
            for (int place = 0; place < firms.length; place++) {
                LocalDate date = LocalDate.of(2024, 1, 1).plusDays(3L * tender);
                text.append(template.replace("{firm}", String.valueOf(firms[place]))
                                .replace("{tender}", String.valueOf(tender))
                                .replace("{row}", String.valueOf(4 * tender + place))
                                .replace("{date}", date.toString())
                                .replace("{later}", date.plusDays(9).toString())
                                .replace("{ownDate}", date.plusDays(place).toString())
                                .replace("{price}", String.valueOf(1000 + random.nextInt(500)))
                                .replace("{won}", String.valueOf(place == 0))
                                .replace("{flag}", place == 0 ? "1" : "0")
                                .replace("{winner}", String.valueOf(firms[0]))
                                .replace("{other}", String.valueOf(1 + random.nextInt(30)))
                                .replace("{region}", String.valueOf(1 + tender % 20)))
                        .append('\n');
            }
        }
        return text.toString();
    }

    private DataFile read(String text) throws IOException {
        return DataFile.read(Files.writeString(folder.resolve("bids.csv"), text), null, null, null, List.of());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            firm,tender,date,price,won       | F{firm},T{tender},{date},{price},{won}       | firm    | tender
            bid,firm,tender,date             | B{row},F{firm},T{tender},{ownDate}           | firm    | tender
            account,object,content,timestamp | a{firm},o{tender},c{row},{ownDate}           | account | object
            tender,firm,date,price           | T{tender},F{firm},{ownDate},{price}          | firm    | tender
            vergabe,firma,datum              | {tender},{firm},{date}                       | firma   | vergabe
            firm,tender,date,region          | {firm},{tender},{ownDate},{region}           | firm    | tender
            firma,vergabe,datum,gebiet       | {firm},{tender},{date},{region}              | firma   | vergabe
            buyer,winner,firm,tender,date    | B{region},F{winner},F{firm},T{tender},{date} | firm    | tender
            firm_id,firm_name,tender_id,tender_title,date | {firm},F{firm},{tender},T{tender},{date} | firm_id | tender_id
            paper,author,published,retracted | P{tender},A{firm},{date},{later}             | author  | paper
            tender,competitors,date,flag,flag_original | {tender},{firm},{date},{flag},{flag} | competitors | tender
            ding,user,date                   | D{tender},U{firm},{ownDate}                  | user    | ding
            """)
    void thePartyAndTheItemAreToldApart(String header, String row, String party, String item) {
        Table table = Table.of(bids(header, row));

        assertThat(Columns.guess(table).describe(table))
                .matches("from '%s' to the items in '%s', at '\\w+'".formatted(party, item));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            i,j,date                | {firm},{other},{ownDate}
            user1,user2,date,region | {firm},{other},{ownDate},{region}
            wer,wen,date,post       | N{firm},N{other},{ownDate},P{row}
            """)
    void partiesOnBothSidesStayDirectTies(String header, String row) {
        assertThat(Columns.guess(Table.of(bids(header, row)))).isEqualTo(new Columns(0, 1, 2, Columns.NONE, false));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            firma,vergabe,datum        | {firm},{tender},{ownDate}
            vergabe,firma,datum        | T{tender},F{firm},{ownDate}
            firma,vergabe,datum,gebiet | {firm},{tender},{ownDate},{region}
            tender,wer,date,flag,flag_original,rank | {tender},{firm},{date},{flag},{flag},{other}
            tender,date,price,region   | T{tender},{date},{price},R{region}
            """)
    void whatNeitherNamesNorValuesTellIsAsked(String header, String row) {
        assertThatThrownBy(() -> Columns.guess(Table.of(bids(header, row))))
                .hasMessageContainingAll(
                        "Which of them say who, with whom or on what, and when?", "--columns", "--items");
    }

    @Test
    void namedColumnsThatAreBothNumberedFromOneStayTwoSides() {
        Table table = Table.of(bids("tender,firm,date", "{tender},{firm},{ownDate}"));

        assertThat(Columns.named(List.of("firm", "tender", "date"), table).hasItems())
                .isTrue();
    }

    @Test
    void furtherColumnsGoOnTheItemIfTheyNeverVaryWithinIt() throws IOException {
        DataFile data = read(bids(
                "firm,tender,date,Price (EUR),won,region,name,2nd:note,blank",
                "F{firm},T{tender},{date},{price}.50,{won},{region},Road {tender},n{row},"));

        assertThat(data.notes())
                .contains(
                        "Kept on the ties: Price_EUR (numbers), won (true or false), column2nd_note (text).",
                        "Kept on the items: region (numbers), name_7 (text).");
        assertThat(data.figures()).containsExactly("Price_EUR", "won", "region");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            12/-3/NA                  | long    | 12/-3/      | (numbers)
            1.5/2/1,234.50            | double  | 1.5/2/1234.50 | (numbers)
            1,5/1.234,50/1 200        | double  | 1.5/1234.50/1200 | (numbers)
            $1,200.50/$3/4            | double  | 1200.50/3/4 | (numbers)
            $12/14 €/4                | string  | $12/14 €/4  | several currencies
            TRUE/no/                  | boolean | true/false/ | (true or false)
            1,234/5/6                 | string  | 1,234/5/6   | 1,234 could be thousands or a fraction
            1.234/5/6                 | string  | 1.234/5/6   | 1.234 could be thousands or a fraction
            01067/10115/80331         | string  | 01067/10115/80331 | '01067' is no plain number
            12/14/withdrawn           | string  | 12/14/withdrawn | 'withdrawn' is no plain number
            92233720368547758071/1/2  | string  | 92233720368547758071/1/2 | is no plain number
            EU/NA/AS                  | string  | EU/NA/AS    | (text)
            """)
    void numbersAndBooleansKeepTheirValueAndWhatIsInDoubtStaysText(
            String cells, String type, String loaded, String said) throws IOException {
        String text = "source;target;time;x\na;b;1;%s\nb;c;2;%s\nc;a;3;%s\nc;a;4;%2$s"
                .formatted((Object[]) cells.split("/", -1));

        DataFile data = read(text);

        FurtherColumn column = data.further().get(0);
        assertThat(column.importHeader()).isEqualTo("x:" + type);
        assertThat(data.table().rows().stream().limit(3).map(column::importCell).collect(Collectors.joining("/")))
                .isEqualTo(loaded);
        assertThat(column.describe()).contains(said);
    }
}
