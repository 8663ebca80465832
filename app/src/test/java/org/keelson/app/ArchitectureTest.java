package org.keelson.app;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArchitectureTest {
  private static final JavaClasses MAIN =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.keelson");

  @ParameterizedTest(name = "{0} does not know {1}")
  @CsvSource({
    "reliability, structures",
    "reliability, optimizer",
    "reliability, app",
    "structures, reliability",
    "structures, optimizer",
    "structures, app",
    "optimizer, structures",
    "optimizer, app",
    "app.expression, app.casefile",
    "app.casefile, app.cli",
    "app.casefile, structures",
    "app.report, app.casefile"
  })
  void dependenciesPointOneWay(String user, String used) {
    noClasses()
        .that()
        .resideInAPackage(tree(user))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(tree(used))
        .check(MAIN);
  }

  @ParameterizedTest
  @ValueSource(strings = {"reliability", "structures", "optimizer"})
  void librariesKeepTheirInternalsToThemselves(String module) {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree(module))
        .should()
        .dependOnClassesThat()
        .resideInAPackage(tree(module + ".internal"))
        .check(MAIN);
  }

  @Test
  void librariesKnowNoFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("app"))
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "com.fasterxml..")
        .check(MAIN);
  }

  @Test
  void onlyTheOptimizerKnowsMoeaFramework() {
    noClasses()
        .that()
        .resideOutsideOfPackage(tree("optimizer"))
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.moeaframework..")
        .check(MAIN);
  }

  @Test
  void packagesOfTheAppHaveNoCycles() {
    slices().matching("org.keelson.app.(*)..").should().beFreeOfCycles().check(MAIN);
  }

  private static String tree(String name) {
    return "org.keelson." + name + "..";
  }
}
