package dev.wherefore;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.library.GeneralCodingRules;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final List<String> BOTTOM_UP =
      Stream.of(
              "internal.text",
              "logic",
              "internal.base",
              "internal.family",
              "internal.sat",
              "internal.oracle",
              "internal.cardinality",
              "internal.optimise",
              "internal.hitting",
              "internal.horn",
              "internal.optimise.symmetry",
              "internal.optimise.portfolio",
              "internal.qbf",
              "internal.cp.graph",
              "internal.cp.encode",
              "internal.cp.solve",
              "internal.subset",
              "internal.entailment",
              "internal.mus",
              "internal.abduce",
              "internal.cutset",
              "model",
              "encoding",
              "maxsat",
              "internal.reduce",
              "conflict",
              "anomaly",
              "abduction",
              "internal.explain",
              "steps",
              "quantified",
              "reduction",
              "faulttree",
              "internal.read",
              "configuration",
              "internal.read.classic",
              "internal.read.atms",
              "internal.read.dimacs",
              "internal.read.opb",
              "internal.read.sudoku",
              "internal.read.tree",
              "internal.read.xcsp",
              "internal.read.why",
              "format")
          .map(name -> "dev.wherefore." + name)
          .toList();

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("dev.wherefore");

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
    CLASSES.forEach(type -> assertTrue(BOTTOM_UP.contains(type.getPackageName()), type::getName));
  }

  @Test
  void theLibraryNeitherPrintsNorExits() {
    noClasses().should(GeneralCodingRules.ACCESS_STANDARD_STREAMS).check(CLASSES);
    noClasses().should().callMethod(System.class, "exit", int.class).check(CLASSES);
  }

  @Test
  void thePublicApiShowsOnlyTypesOfJavaAndItsOwn() {
    for (JavaClass type : CLASSES) {
      if (isApi(type) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
        assertTrue(
            type.getAllClassesSelfIsAssignableTo().stream().allMatch(ArchitectureTest::isApi),
            type::getName);
        for (JavaMember member : type.getMembers()) {
          assertTrue(
              !member.getModifiers().contains(JavaModifier.PUBLIC)
                  || member.getAllInvolvedRawTypes().stream().allMatch(ArchitectureTest::isApi),
              member::getFullName);
        }
      }
    }
  }

  private static boolean isApi(JavaClass type) {
    return type.isPrimitive()
        || type.getPackageName().matches("java\\..*|dev\\.wherefore\\.(?!internal).*");
  }
}
