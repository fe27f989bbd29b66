package org.hizir.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("org.hizir");

    @Test
    void modulesDependOneWay() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("base")
                .definedBy("org.hizir.base..")
                .layer("maps")
                .definedBy("org.hizir.maps..")
                .layer("telemetry")
                .definedBy("org.hizir.telemetry..")
                .layer("planning")
                .definedBy("org.hizir.planning..")
                .layer("server")
                .definedBy("org.hizir.server..")
                .layer("cli")
                .definedBy("org.hizir.cli..")
                .whereLayer("base")
                .mayNotAccessAnyLayer()
                .whereLayer("maps")
                .mayOnlyAccessLayers("base")
                .whereLayer("telemetry")
                .mayOnlyAccessLayers("base")
                .whereLayer("planning")
                .mayOnlyAccessLayers("base")
                .whereLayer("server")
                .mayOnlyAccessLayers("base", "maps", "telemetry", "planning")
                .check(PRODUCT);
    }

    @Test
    void theLibrariesKnowNothingOfSpringOrSql() {
        noClasses()
                .that()
                .resideInAnyPackage(
                        "org.hizir.base..", "org.hizir.maps..", "org.hizir.telemetry..", "org.hizir.planning..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.springframework..", "java.sql..")
                .check(PRODUCT);
    }

    @Test
    void theDemoReachesTheCentreOnlyOverHttp() {
        noClasses()
                .that()
                .resideInAPackage("org.hizir.cli.demo..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(
                        "org\\.hizir\\.server\\.(?!(platform.Repeater|platform.Secrets|partners.Signatures|reports.Population)$).*")
                .check(PRODUCT);
    }
}
