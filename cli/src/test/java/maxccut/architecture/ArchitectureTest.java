package maxccut.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.library.dependencies.SliceAssignment;
import com.tngtech.archunit.library.dependencies.SliceIdentifier;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules of docs/architecture.md. */
class ArchitectureTest {
  private static final String[] ALGORITHMS = {
    "maxccut.graph..",
    "maxccut.search..",
    "maxccut.kflip..",
    "maxccut.heuristic..",
    "maxccut.bound..",
    "maxccut.checker.internal..",
    "maxccut.model..",
    "maxccut.backend"
  };

  private static final List<String> DOORS = List.of("io", "kflip", "heuristic", "bound", "backend");

  @Test
  void theTopPackagesFormNoCycle() {
    slices().matching("maxccut.(*)..").should().beFreeOfCycles().check(Product.CLASSES);
  }

  /** A front door holds both what its rooms need and what calls them, so it counts type by type. */
  @Test
  void noPackageDependsOnOneThatUsesIt() {
    SliceAssignment rooms =
        new SliceAssignment() {
          @Override
          public SliceIdentifier getIdentifierOf(JavaClass type) {
            String name = type.getPackageName().replaceFirst("^maxccut\\.", "");
            return SliceIdentifier.of(DOORS.contains(name) ? outermost(type).getName() : name);
          }

          @Override
          public String getDescription() {
            return "packages, and the types of front doors";
          }
        };
    slices().assignedFrom(rooms).should().beFreeOfCycles().check(Product.CLASSES);
  }

  @Test
  void roomsAreEnteredOnlyThroughTheirFrontDoor() {
    for (String door : DOORS) {
      noClasses()
          .that()
          .resideOutsideOfPackage("maxccut." + door + "..")
          .should()
          .dependOnClassesThat()
          .resideInAPackage("maxccut." + door + ".internal..")
          .check(Product.CLASSES);
    }
  }

  @Test
  void theCheckerStandsAlone() {
    noClasses()
        .that()
        .resideInAPackage("maxccut.checker..")
        .should()
        .dependOnClassesThat()
        .haveNameMatching("maxccut\\.(?!checker\\.).*")
        .check(Product.CLASSES);
  }

  @Test
  void theTwoEnginesKnowNothingOfEachOther() {
    slices()
        .matching("maxccut.kflip.internal.(*)")
        .should()
        .notDependOnEachOther()
        .check(Product.CLASSES);
  }

  @Test
  void algorithmsNeitherPrintNorTouchFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(ALGORITHMS)
        .should(ACCESS_STANDARD_STREAMS)
        .orShould()
        .dependOnClassesThat()
        .haveNameMatching(
            "java\\.nio\\.(file|channels)\\..*|java\\.io\\.(File|RandomAccessFile).*|maxccut\\.io\\..*|.*\\.AtomicFile")
        .check(Product.CLASSES);
  }

  /**
   * The figures are resources of the report. An algorithm knows neither them nor a graph's name.
   */
  @Test
  void noSolverReadsPublishedFigures() {
    noClasses()
        .that()
        .resideInAnyPackage(ALGORITHMS)
        .or()
        .resideInAnyPackage("maxccut.run.worker", "maxccut.run.handover")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("maxccut.report..", "maxccut.gset")
        .orShould()
        .callMethodWhere(
            describe("read a resource", call -> call.getName().startsWith("getResource")))
        .check(Product.CLASSES);
  }

  /** With it, 18 of 235 solves of 20 s crashed. No quick test brings that about. */
  @Test
  void cpSatIsGivenNoCallbackForBounds() {
    noClasses()
        .should()
        .callMethodWhere(describe("set one", call -> call.getName().equals("setBestBoundCallback")))
        .check(Product.CLASSES);
  }

  @Test
  void everyPackageIsSmallAndSaysWhatItIsFor() {
    Map<String, List<String>> files =
        named()
            .filter(JavaClass::isTopLevelClass)
            .collect(
                groupingBy(JavaClass::getPackageName, mapping(JavaClass::getSimpleName, toList())));

    assertThat(files)
        .allSatisfy(
            (name, types) ->
                assertThat(types).as(name).hasSizeLessThanOrEqualTo(20).contains("package-info"));
  }

  @Test
  void aNameStandsForOneType() {
    assertThat(named().map(JavaClass::getSimpleName).filter(name -> !name.equals("package-info")))
        .doesNotHaveDuplicates();
  }

  private static Stream<JavaClass> named() {
    return Product.CLASSES.stream().filter(type -> !type.getSimpleName().isEmpty());
  }

  private static JavaClass outermost(JavaClass type) {
    return type.getEnclosingClass().map(ArchitectureTest::outermost).orElse(type);
  }
}
