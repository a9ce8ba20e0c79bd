package spantruss;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import spantruss.config.Key;

class ManualTest {
    private static final Pattern CODE_BLOCK = Pattern.compile("(?ms)^```.*?^```");
    private static final Pattern LOCAL_LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]*))?\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)$");
    private static final Pattern PROCEDURE = Pattern.compile("spantruss\\.[a-z.]+?(?=(\\.stats|\\.write)?\\()");
    private static final Pattern ARGUMENT_OR_COLUMN = Pattern.compile("\\w+(?= :: [A-Z])");
    private static final Pattern CODE = Pattern.compile("`[^`]+`");

    static List<Path> pages() throws IOException {
        try (Stream<Path> docs = Files.list(Path.of("docs"))) {
            return Stream.concat(
                            Stream.of(Path.of("README.md")),
                            docs.filter(file -> file.toString().endsWith(".md")))
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        assertThat(LOCAL_LINK.matcher(prose(page)).results()).allSatisfy(link -> {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target)).as("%s", target).contains(link.group(2));
            }
        });
    }

    @Test
    void theReferenceNamesEveryProcedureKeyAndColumn() throws IOException {
        String signatures = Files.readString(Path.of("src/test/resources/signatures.txt"));
        List<String> named = matches(CODE, prose(Path.of("docs/reference.md")))
                .flatMap(code -> Stream.of(code.split("[^\\w.]+")))
                .toList();

        assertThat(matches(PROCEDURE, signatures)).contains("spantruss.teams").isSubsetOf(named);
        assertThat(matches(ARGUMENT_OR_COLUMN, signatures)).contains("bond").isSubsetOf(named);
        assertThat(Stream.of(Key.values()).map(Key::toString)).isSubsetOf(named);
    }

    @Test
    void theReadmeInstallsThisVersion() throws IOException {
        String version = StringUtils.substringBetween(Files.readString(Path.of("pom.xml")), "<version>", "</version>");

        assertThat(prose(Path.of("README.md"))).contains("spantruss-" + version + ".jar", "say " + version);
    }

    private static Stream<String> matches(Pattern pattern, String text) {
        return pattern.matcher(text).results().map(MatchResult::group).distinct();
    }

    /** The anchors that GitHub gives to the headings of a page. */
    private static List<String> anchors(Path page) throws IOException {
        return HEADING.matcher(prose(page))
                .results()
                .map(heading -> heading.group(1)
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private static String prose(Path page) throws IOException {
        return CODE_BLOCK.matcher(Files.readString(page)).replaceAll("");
    }
}
