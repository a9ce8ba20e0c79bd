package spantruss;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    /** Each layer is named by its packages, which take their subpackages with them. */
    private static final List<List<String>> LAYERS_FROM_THE_TOP = List.of(
            List.of("procedures", "suggest", "report"),
            List.of("call", "advice"),
            List.of("rows", "store"),
            List.of("input"),
            List.of("server", "config"),
            List.of("mining", "peeling"),
            List.of("graph"),
            List.of("time", "arrays", "job"));

    private static final int FIRST_LAYER_WITHOUT_NEO4J = 5;
    private static final JavaClasses PLUGIN = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("spantruss");

    @Test
    void noLayerDependsOnAHigherOne() {
        for (int layer = 1; layer < LAYERS_FROM_THE_TOP.size(); layer++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(layer, layer + 1))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(packages(0, layer))
                    .check(PLUGIN);
        }
    }

    @Test
    void noPackagesDependOnEachOtherInACycle() {
        slices().matching("spantruss.(**)").should().beFreeOfCycles().check(PLUGIN);
    }

    @Test
    void everyClassIsInALayer() {
        noClasses()
                .should()
                .resideOutsideOfPackages(packages(0, LAYERS_FROM_THE_TOP.size()))
                .check(PLUGIN);
    }

    @Test
    void everyPackageSaysWhatItIsFor() {
        assertThat(PLUGIN.stream().map(JavaClass::getPackageName).distinct())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(
                                Path.of("src/main/java", name.split("\\.")).resolve("package-info.java"))
                        .exists());
    }

    @Test
    void theAlgorithmsKnowNothingOfNeo4j() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(FIRST_LAYER_WITHOUT_NEO4J, LAYERS_FROM_THE_TOP.size()))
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

    /** Neo4j injects two of its kernel's internal classes without the setting unrestricted. Each has one wrapper. */
    @Test
    void onlyTwoWrappersTouchTheInternalKernel() {
        assertThat(PLUGIN.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(dependency ->
                                dependency.getTargetClass().getPackageName().startsWith("org.neo4j.internal.kernel"))
                        .map(dependency -> dependency.getOriginClass().getSimpleName() + " "
                                + dependency.getTargetClass().getSimpleName())
                        .distinct())
                .containsExactlyInAnyOrder(
                        "ProcedureBase ProcedureCallContext",
                        "ProcedureBase SecurityContext",
                        "YieldedColumns ProcedureCallContext",
                        "CallersRole SecurityContext",
                        "CallersRole AccessMode");
    }

    private static String[] packages(int fromLayer, int toLayer) {
        return LAYERS_FROM_THE_TOP.subList(fromLayer, toLayer).stream()
                .flatMap(List::stream)
                .map(name -> "spantruss." + name + "..")
                .toArray(String[]::new);
    }
}
