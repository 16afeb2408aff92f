package talweg;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.TestInstance.Lifecycle;

@TestInstance(Lifecycle.PER_CLASS)
class ArchitectureTest {
    /** Not static, or its 90 MB would stay in the heap for all later tests. */
    private final JavaClasses main = new ClassFileImporter()
            .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

    private static final int MOST_FILES = 25;

    /** Each top-level package, and those that it may use. */
    private static final Map<String, String> MAY_USE = Map.ofEntries(
            Map.entry("text", ""),
            Map.entry("system", ""),
            Map.entry("interval", "text system"),
            Map.entry("formula", "text system interval"),
            Map.entry("problem", "text system interval formula"),
            Map.entry("search", "text system interval formula problem"),
            Map.entry("method", "text system interval formula problem search"),
            Map.entry("figure", "text system interval formula problem search"),
            Map.entry("export", "text system interval formula problem search figure"),
            Map.entry("cli", "text system interval formula problem search method figure export"),
            Map.entry("app", "text system interval formula problem search method figure export"));

    /** The packages that programs may use, beside those of the methods. All others are internal. */
    private static final String SUPPORTED = "talweg\\.(interval|formula|problem|search|method|figure|export|cli|app)";

    @Test
    void dataFlowsOneWay() {
        assertThat(main.getPackage("talweg").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(MAY_USE.keySet());
        MAY_USE.forEach((layer, allowed) -> {
            String[] forbidden = MAY_USE.keySet().stream()
                    .filter(other -> !other.equals(layer)
                            && !List.of(allowed.split(" ", -1)).contains(other))
                    .map(other -> "talweg." + other + "..")
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage("talweg." + layer + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(forbidden)
                    .check(main);
        });
    }

    @Test
    void noPackageButFormulaAndSearchIsTooLargeToSurvey() {
        assertThat(packages())
                .filteredOn(name -> !List.of("talweg.formula", "talweg.search").contains(name))
                .allSatisfy(name -> assertThat(folderOf(name).toFile().list((folder, file) -> file.endsWith(".java")))
                        .as(name)
                        .hasSizeLessThanOrEqualTo(MOST_FILES));
    }

    @Test
    void everyPackageSaysWhatItHoldsAndWhetherItIsInternal() throws IOException {
        for (String name : packages()) {
            String comment = Files.readString(folderOf(name).resolve("package-info.java"));
            assertThat(comment).as(name).startsWith("/**");
            // A method's own package may be supported or internal.
            if (!name.matches("talweg\\.method\\.\\w+")) {
                assertThat(comment.matches("(?s)/\\*\\*[\\s*]*Internal: .*"))
                        .as("%s is marked internal", name)
                        .isEqualTo(!name.matches(SUPPORTED));
            }
        }
    }

    @Test
    void theWindowsFeaturesKnowNothingOfWhatComposesThem() {
        noClasses()
                .that()
                .resideInAPackage("talweg.app.*..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("talweg.app")
                .check(main);
    }

    /** A package and its own sub-packages may use each other, so each family of siblings is checked by itself. */
    @Test
    void siblingPackagesFormNoCycles() {
        JavaPackage root = main.getPackage("talweg");
        Stream.concat(Stream.of(root), root.getSubpackagesInTree().stream())
                .filter(parent -> !parent.getSubpackages().isEmpty())
                .forEach(parent -> slices().matching(parent.getName() + ".(*)..")
                        .should()
                        .beFreeOfCycles()
                        .check(main));
    }

    @Test
    void javaFxStaysInsideTheApp() {
        noClasses()
                .that()
                .resideOutsideOfPackage("talweg.app..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx..", "org.jfree.chart.fx..", "org.jfree.fx..")
                .check(main);
    }

    @Test
    void onlyFiguresAndTheAppDraw() {
        noClasses()
                .that()
                .resideOutsideOfPackages("talweg.app..", "talweg.figure..", "talweg.export..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.awt..", "org.jfree..")
                .check(main);
    }

    @Test
    void modelsNeedNoWindow() {
        noClasses()
                .that()
                .haveNameMatching("talweg\\.app\\..*Model(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javafx.scene..", "javafx.stage..", "javafx.fxml..", "talweg.app.widget..")
                .orShould()
                .dependOnClassesThat()
                .haveNameMatching("talweg\\.app\\..*View")
                .check(main);
    }

    private List<String> packages() {
        return main.getPackage("talweg").getSubpackagesInTree().stream()
                .map(JavaPackage::getName)
                .toList();
    }

    private static Path folderOf(String packageName) {
        return Path.of("src/main/java", packageName.split("\\.", -1));
    }
}
