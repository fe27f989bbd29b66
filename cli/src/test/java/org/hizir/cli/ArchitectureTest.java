package org.hizir.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaPackage;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.springframework.web.bind.annotation.RestController;

class ArchitectureTest {
    private static final List<String> WINGS =
            List.of("core", "geography", "resources", "dispatch", "vehicles", "disaster", "records", "operations");
    private static final DescribedPredicate<JavaClass> ROUTES = DescribedPredicate.describe(
            "routes and their records", type -> findOutermost(type).isAnnotatedWith(RestController.class));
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
    void eachWingOfTheServerUsesOnlyThoseBeforeIt() {
        assertThat(PRODUCT.getPackage("org.hizir.server").getSubpackages())
                .extracting(JavaPackage::getRelativeName)
                .containsExactlyInAnyOrderElementsOf(WINGS);
        for (int wing = 0; wing < WINGS.size(); wing++) {
            Stream<String> later = WINGS.stream().skip(wing + 1).map(name -> "org.hizir.server." + name + "..");
            noClasses()
                    .that()
                    .resideInAPackage("org.hizir.server." + WINGS.get(wing) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            Stream.concat(later, Stream.of("org.hizir.server")).toArray(String[]::new))
                    .check(PRODUCT);
        }
    }

    /** Routes sit with the thing that their path names, and may call what is built on it, as nothing calls them. */
    @Test
    void theServersPackagesHaveNoCyclesBehindTheirRoutes() {
        slices().matching("org.hizir.server.(**)")
                .should()
                .beFreeOfCycles()
                .ignoreDependency(ROUTES, DescribedPredicate.alwaysTrue())
                .check(PRODUCT);
        noClasses()
                .that(DescribedPredicate.not(ROUTES))
                .should()
                .dependOnClassesThat(ROUTES)
                .check(PRODUCT);
    }

    @Test
    void everyPackageHasASummary() {
        assertThat(PRODUCT)
                .extracting(JavaClass::getPackageName)
                .filteredOn(name -> !PRODUCT.contain(name + ".package-info"))
                .isEmpty();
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
                        "org\\.hizir\\.server\\.(?!(core.jobs.Repeater|core.platform.Secrets|dispatch.partners.Signatures|records.reports.Population)$).*")
                .check(PRODUCT);
    }

    private static JavaClass findOutermost(JavaClass type) {
        return type.getEnclosingClass().map(ArchitectureTest::findOutermost).orElse(type);
    }
}
