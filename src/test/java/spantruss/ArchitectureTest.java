package spantruss;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final List<String> LAYERS_FROM_THE_TOP = List.of(
            "procedures",
            "call",
            "store",
            "rows",
            "server",
            "load",
            "config",
            "mining",
            "peeling",
            "graph",
            "time",
            "job");
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("spantruss");

    @Test
    void noLayerDependsOnAHigherOne() {
        for (int layer = 1; layer < LAYERS_FROM_THE_TOP.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAPackage("spantruss." + LAYERS_FROM_THE_TOP.get(layer))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(LAYERS_FROM_THE_TOP.subList(0, layer)))
                    .check(PLUGIN);
        }
    }

    @Test
    void everyClassIsInALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(packages(LAYERS_FROM_THE_TOP))
                .check(PLUGIN);
    }

    @Test
    void theAlgorithmsKnowNothingOfNeo4j() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(List.of("mining", "peeling", "graph", "time", "job")))
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.neo4j..")
                .check(PLUGIN);
    }

    @Test
    void thePluginTouchesNoFileNoNetworkAndNoKernel() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "java\\.net\\..*|java\\.nio\\.(file|channels)\\..*|java\\.io\\.(File|RandomAccess).*|org\\.neo4j\\.kernel\\..*")
                .check(PLUGIN);
    }

    private static String[] packages(List<String> layers) {
        return layers.stream().map(layer -> "spantruss." + layer).toArray(String[]::new);
    }
}
