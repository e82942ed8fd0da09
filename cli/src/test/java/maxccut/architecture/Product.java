package maxccut.architecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;

/** The product's compiled classes, without tests and benchmarks. */
final class Product {
  static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(
              location ->
                  Stream.of("/test-classes/", "-tests.jar", "/maxccut/bench/")
                      .noneMatch(location::contains))
          .importPackages("maxccut");

  private Product() {}
}
