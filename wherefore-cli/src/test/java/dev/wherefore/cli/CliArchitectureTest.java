package dev.wherefore.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.wherefore.cli.flags.Command;
import dev.wherefore.cli.report.Report;
import dev.wherefore.testing.Needs;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CliArchitectureTest {
  private static final String CLI = "dev.wherefore.cli";
  private static final List<String> BOTTOM_UP =
      List.of(
          CLI + ".report",
          CLI + ".axioms",
          CLI + ".report.*",
          CLI + ".run",
          CLI + ".query",
          CLI + ".session",
          CLI + ".flags",
          CLI + ".command",
          CLI);

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .importPackages(CLI)
          .that(DescribedPredicate.describe("are shipped", CliArchitectureTest::isShipped));

  private static boolean isShipped(JavaClass type) {
    String source = type.getName().replaceAll("\\$.*", "").replace('.', '/') + ".java";
    return Files.exists(Needs.root().resolve("wherefore-cli/src/main/java").resolve(source));
  }

  @Test
  void itUsesOnlyThePublicApi() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .resideInAPackage("dev.wherefore..internal..")
        .check(CLASSES);
  }

  @Test
  void eachPackageUsesOnlyThoseBeforeIt() {
    for (int layer = 1; layer < BOTTOM_UP.size(); layer++) {
      noClasses()
          .that()
          .resideInAnyPackage(BOTTOM_UP.subList(0, layer).toArray(String[]::new))
          .should()
          .dependOnClassesThat()
          .resideInAPackage(BOTTOM_UP.get(layer))
          .check(CLASSES);
    }
    classes().should().resideInAnyPackage(BOTTOM_UP.toArray(String[]::new)).check(CLASSES);
    slices().matching(CLI + ".report.(*)").should().notDependOnEachOther().check(CLASSES);
  }

  @Test
  void noPackageHasMoreThanTwentyClasses() {
    CLASSES.stream()
        .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
        .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting()))
        .forEach((name, size) -> assertTrue(size <= 20, name + " has " + size));
  }

  @Test
  void commandsAndReportsAreFinalAndHaveNoSuperclass() {
    for (JavaClass type : CLASSES) {
      if (!type.isInterface()
          && (type.isAssignableTo(Command.class) || type.isAssignableTo(Report.class))) {
        assertTrue(type.getModifiers().contains(JavaModifier.FINAL), type::getName);
        assertEquals(1, type.getAllRawSuperclasses().size(), type::getName);
      }
    }
  }

  @Test
  void noFormatRefusesWhatItsInterfaceOffers() {
    noClasses()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(UnsupportedOperationException.class)
        .check(CLASSES);
    noClasses()
        .that()
        .areInterfaces()
        .should()
        .dependOnClassesThat()
        .areAssignableTo(RuntimeException.class)
        .check(CLASSES);
  }

  @Test
  void nothingAsksAReportForItsClass() {
    for (JavaClass type : CLASSES) {
      Stream.concat(
              type.getInstanceofChecks().stream().map(check -> check.getRawType()),
              type.getReferencedClassObjects().stream().map(literal -> literal.getValue()))
          .forEach(asked -> assertFalse(asked.isAssignableTo(Report.class), type::getName));
    }
  }

  @Test
  void anOrdinaryCallNeedsNoPicocli() {
    noClasses()
        .that()
        .haveNameNotMatching(".*\\.(Main|Usage(\\$.*)?)")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("picocli..")
        .check(CLASSES);
  }
}
