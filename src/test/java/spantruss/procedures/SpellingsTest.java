package spantruss.procedures;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import spantruss.support.Database;

/** Times as people and file names spell them. A row without an instant must be refused. */
class SpellingsTest {
    private final Database db = Database.empty();

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-03-25_09-15              | 2024-03-25T09:15Z
            2024-03-25_09-05              | 2024-03-25T09:05Z
            2024-03-25 09-05-30           | 2024-03-25T09:05:30Z
            2024-03-25-09-15              | 2024-03-25T09:15Z
            2024_03_25_09_15_30           | 2024-03-25T09:15:30Z
            2024-03-25T09-15              | 2024-03-25T09:15Z
            2024-03-25T09-05-30-123Z      | 2024-03-25T09:05:30.123Z
            2024-03-25_09-15-30-0700      | 2024-03-25T16:15:30Z
            2024-03-25 at 9.15.30 PM      | 2024-03-25T21:15:30Z
            2024-03-25_09h15m30s          | 2024-03-25T09:15:30Z
            20240325_0915                 | 2024-03-25T09:15Z
            20240325-09-15                | 2024-03-25T09:15Z
            25-03-2024_09-15              | 2024-03-25T09:15Z
            25Mar2024_09-15               | 2024-03-25T09:15Z
            2024-03-25T09-05              | 2024-03-25T14:00Z
            2024-03-25T09-0500            | 2024-03-25T14:00Z
            2024-03-25 09-05:00           | 2024-03-25T14:00Z
            2024-03-25_09:15-05           | 2024-03-25T14:15Z
            20240325T091500-05            | 2024-03-25T14:15Z
            2024-03-25-05:00              | 2024-03-25T05:00Z
            20240325_091530-1             |
            2024-03-25_09-15-30-02        |
            2024-03-25_9-5                |
            2024-03-25-09:15              |
            2024-03-25 09:00-17:00        |
            2024-03-25T14.50              |
            """)
    void theClockOfAFileNameIsNotTakenForAnOffset(String text, String instant) {
        assertReadOrRefused(text, Map.of(), instant, "timeFormat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            2024-07-01 09:00 British Summer Time            | en | UTC             | 2024-07-01T08:00Z
            2024-07-01 09:00 british summer time            | de | Asia/Tokyo      | 2024-07-01T08:00Z
            2024-07-01 09:00 Irish Standard Time            | en | UTC             | 2024-07-01T08:00Z
            2024-07-01 09:00 Greenwich Mean Time            | en | Europe/London   | 2024-07-01T09:00Z
            2024-07-01 09:00 Mountain Standard Time         | en | UTC             | 2024-07-01T16:00Z
            2024-07-01 09:00 Central European Standard Time | en | UTC             | 2024-07-01T08:00Z
            2024-11-03 01:30 Eastern Daylight Time          | en | UTC             | 2024-11-03T05:30Z
            2024-11-03 01:30 Eastern Standard Time          | en | UTC             | 2024-11-03T06:30Z
            2012-01-10 09:00 Moscow Standard Time           | en | UTC             | 2012-01-10T05:00Z
            2024-07-01 09:00 Central Time                   | en | UTC             | 2024-07-01T14:00Z
            2024-07-01 09:00 Mountain Time                  | en | America/Phoenix | 2024-07-01T16:00Z
            2024-07-01 09:00 Atlantic Time                  | en | UTC             | 2024-07-01T12:00Z
            2024-07-01 09:00 Chinesische Normalzeit         | de | UTC             | 2024-07-01T01:00Z
            2024-07-01 09:00 Britische Sommerzeit           | de | UTC             | 2024-07-01T08:00Z
            2024-07-01 09:00 heure d'été britannique        | fr | UTC             | 2024-07-01T08:00Z
            2024-07-01 09:00 Europe/London                  | en | UTC             | 2024-07-01T08:00Z
            2024-01-01 09:00 British Summer Time            | en | UTC             |
            """)
    void theLongNameOfAZoneMeansTheOffsetThatItNames(String text, String locale, String zone, String instant) {
        assertReadOrRefused(
                text,
                Map.of("timeFormat", "yyyy-MM-dd HH:mm zzzz", "locale", locale, "timezone", zone),
                instant,
                "does not name one zone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            25 Mar 2024                        | fi    |                      | 2024-03-25T00:00Z
            25-MAR-24                          | fi    | dd-MMM-yy            | 2024-03-25T00:00Z
            25 marras 2024                     | fi    |                      | 2024-11-25T00:00Z
            25 marrask. 2024                   | fi    | d MMM yyyy           | 2024-11-25T00:00Z
            27-Okt-21                          | de    | dd-MMM-yy            | 2021-10-27T00:00Z
            27-Mrz-21 14:30                    | de    | dd-MMM-yy            | 2021-03-27T14:30Z
            27.Okt.21                          | de    | dd.MMM.yy            | 2021-10-27T00:00Z
            27-Oct-21                          | de    | dd-MMM-yy            | 2021-10-27T00:00Z
            27-SEP-21                          | en-GB | dd-MMM-yy            | 2021-09-27T00:00Z
            27-Sept.-21                        | en    | dd-MMM-yy            | 2021-09-27T00:00Z
            27-FEV-21                          | fr    | dd-MMM-yy            | 2021-02-27T00:00Z
            27-mrt-21                          | nl    | dd-MMM-yy            | 2021-03-27T00:00Z
            27-mrt.-21                         | nl    | dd-MMM-yy            | 2021-03-27T00:00Z
            27/out/21                          | pt    | dd/MMM/yy            | 2021-10-27T00:00Z
            mar. 28 sep. 21                    | es    | EEE d MMM yy         | 2021-09-28T00:00Z
            27 NISAN 21                        | tr    | d MMMM yy            | 2021-04-27T00:00Z
            25/3/2024 2:30 p. m.               | es    |                      | 2024-03-25T14:30Z
            25/3/2024 2:30 p. m.               | es    | d/M/yyyy h:mm a      | 2024-03-25T14:30Z
            25/3/2024\u20092:30\u202fp.m.      | es    | d/M/yyyy h:mm a      | 2024-03-25T14:30Z
            3/25/24  2:30 PM                   | en    | M/d/yy h:mm\u202fa   | 2024-03-25T14:30Z
            25\u2002March\u30002024            | en    |                      | 2024-03-25T00:00Z
            25 mars 2024 2:30 em               | sv    |                      | 2024-03-25T14:30Z
            25 március 2024 de. 12:30          | hu    |                      | 2024-03-25T00:30Z
            25 ožujka 2024 14:30 CET           | hr    |                      | 2024-03-25T13:30Z
            25 März 2024 14:30 Uhr             | de    | d MMMM yyyy          | 2024-03-25T14:30Z
            25.03.2024 14:30 MEZ               | de    | dd.MM.yyyy HH:mm z   | 2024-03-25T13:30Z
            25/3/24                            | en    | d/M/y                | 2024-03-25T00:00Z
            25/3/1924                          | en    | d/M/y                | 1924-03-25T00:00Z
            2024-05-03 14:30                   | en    | yyyy-dd-MM           | 2024-03-05T14:30Z
            14 03/25/2024                      | en    | HH MM/dd/yyyy        | 2024-03-25T14:00Z
            14:30 2024 085                     | en    | HH:mm yyyy DDD       | 2024-03-25T14:30Z
            Mar 25 24                          | en    | [z ]MMM d yy         | 2024-03-25T00:00Z
            27-jui-21                          | fr    | dd-MMM-yy            |
            """)
    void namesAndSpacesAreReadAsPeopleWriteThem(String text, String locale, String pattern, String instant) {
        Map<String, Object> config =
                pattern == null ? Map.of("locale", locale) : Map.of("locale", locale, "timeFormat", pattern);

        assertReadOrRefused(text, config, instant, "does not fit timeFormat");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Mon, 6 Dec 2004 10:00 CST | UTC           | 2004-12-06T16:00Z
            6 December 2004 10:00 CST | Asia/Shanghai | 2004-12-06T02:00Z
            6 December 2004 10:00 CST | UTC           |
            6 May 2004 at 10:00 CST   | Asia/Shanghai | 2004-05-06T02:00Z
            """)
    void onlyInAMailHeaderIsCstAlwaysAmerican(String text, String zone, String instant) {
        assertReadOrRefused(text, Map.of("timezone", zone), instant, "does not name one zone");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2024-11-03 01:30 EST | de | America/New_York | 2024-11-03T06:30Z
            2024-07-01 09:00 EST | de | America/New_York |
            2024-07-01 09:00 SELČ | cs | Europe/Prague   | 2024-07-01T07:00Z
            """)
    void theLettersOfTheCallsZoneKeepTheirSeasonInEveryLanguage(
            String text, String locale, String zone, String instant) {
        assertReadOrRefused(
                text,
                Map.of("timeFormat", "yyyy-MM-dd HH:mm z", "locale", locale, "timezone", zone),
                instant,
                "does not name one zone");
    }

    @Test
    void aQuotedZInAPatternStillMeansUtc() {
        assertReadOrRefused(
                "2024-03-25T14:30:00Z",
                Map.of("timeFormat", "yyyy-MM-dd'T'HH:mm:ss'Z'", "timezone", "Europe/Rome"),
                "2024-03-25T14:30Z",
                null);
    }

    /** A null instant means that the text must be refused for the reason given. */
    private void assertReadOrRefused(String text, Map<String, Object> config, String instant, String reason) {
        db.run("CREATE ()-[:E {time: $text}]->()", Map.of("text", text));
        String call = "CALL spantruss.maximal.stats('E', 'time', 'P1D', $config) YIELD firstTime"
                + " RETURN datetime({epochMillis: firstTime.epochMillis})";

        if (instant == null) {
            assertThat(db.failure(call, Map.of("config", config))).contains(reason);
        } else {
            assertThat(db.lines(call, Map.of("config", config))).containsExactly(instant);
        }
    }
}
