package dev.wright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.wright.cli.Main;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  /** Each package may use only those before it. The empty name is the public API's package. */
  private static final List<String> ORDER =
      List.of(
          "threads",
          "economics",
          "table",
          "input",
          "files",
          "page",
          "lp",
          "formulation",
          "solve",
          "results",
          "methods",
          "report",
          "hourly",
          "country",
          "sweep",
          "odds",
          "outlook",
          "workbench",
          "",
          "cli");

  private static final JavaClasses PRODUCT =
      new ClassFileImporter()
          .importUrl(Main.class.getProtectionDomain().getCodeSource().getLocation());

  private static String[] packages(List<String> names) {
    return names.stream()
        .map(name -> name.isEmpty() ? "dev.wright" : "dev.wright." + name + "..")
        .toArray(String[]::new);
  }

  @Test
  void everyPackageHasAPlaceInTheOrder() {
    classes().should().resideInAnyPackage(packages(ORDER)).check(PRODUCT);
  }

  @Test
  void packagesDependOnlyOnEarlierOnes() {
    for (int split = 1; split < ORDER.size(); split++) {
      noClasses()
          .that()
          .resideInAnyPackage(packages(ORDER.subList(0, split)))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(packages(ORDER.subList(split, ORDER.size())))
          .check(PRODUCT);
    }
  }

  @Test
  void subpackagesFormNoCircle() {
    slices().matching("dev.wright.(**)").should().beFreeOfCycles().check(PRODUCT);
  }

  @Test
  void noTwoClassesShareAName() {
    assertThat(
            PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .map(JavaClass::getSimpleName)
                .filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  @Test
  void onlyLpReachesTheSolvers() {
    onlyUserOf("dev.wright.lp..", "com.google.ortools..", "com.google.protobuf..");
  }

  @Test
  void onlyLpAndTheStartOfTheProcessMakeNativeCalls() {
    noClasses()
        .that()
        .haveNameNotMatching("dev\\.wright\\.(lp\\..*|cli\\.(Restart|WindowsArguments))")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("com.sun.jna..")
        .check(PRODUCT);
  }

  @Test
  void onlyCliParsesArguments() {
    onlyUserOf("dev.wright.cli..", "picocli..");
  }

  private static void onlyUserOf(String user, String... libraries) {
    noClasses()
        .that()
        .resideOutsideOfPackage(user)
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(libraries)
        .check(PRODUCT);
  }
}
