package org.hizir.planning.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.hizir.planning.Regions.files;

import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.function.IntFunction;
import org.hizir.base.BadInputException;
import org.hizir.base.table.XlsxWriter;
import org.hizir.planning.run.Model;
import org.hizir.planning.run.Parameter;
import org.hizir.planning.run.Parameters;
import org.hizir.planning.run.PlanningJob;
import org.hizir.planning.triage.Triage;
import org.junit.jupiter.api.Test;

class RegionTest {
    private static final String SCENARIOS =
            "id,probability,t1_percent,t2_percent,t3_percent,road_damage_percent,hospital_damage_percent;";

    @Test
    void allFaultsAreReportedAtOnceByFileRowAndColumn() {
        RegionFiles files = files(
                "areas",
                "id,name,lat,lon,population;A,A,41,29,many",
                "sites",
                "id,name,lat,lon,capacity,cost;A,T,41,29,-5,1",
                "scenarios",
                SCENARIOS + "D,0.9,1,1,1,0,0..101",
                "distances",
                "from,to,km;A,X,1");
        assertThatThrownBy(() -> RegionReader.read(files))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll(
                        "6 faults",
                        "areas.csv, row 2, column population: 'many'",
                        "sites.csv, row 2, column id: 'A' is already",
                        "sites.csv, row 2, column capacity: '-5'",
                        "sum to 0.9",
                        "column hospital_damage_percent: '0..101'",
                        "distances.csv, row 2, column to: 'X' is not the id");
    }

    @Test
    void aWorkbookReadsLikeItsFolder() {
        var workbook = new ByteArrayOutputStream();
        XlsxWriter.write(workbook, ExampleRegion.listTables());
        RegionFiles sheets = new RegionFiles().add("region.xlsx", workbook.toByteArray());
        assertThat(RegionReader.read(sheets)).isEqualTo(RegionReader.read(ExampleRegion.open()));
        assertThat(RegionReader.read(sheets.useScenarios("scenarios-transport", false))
                        .scenarios())
                .hasSize(9);
    }

    @Test
    void countsAreRoundedInExactDecimalsAndReadAsPeopleWriteThem() {
        Region region = RegionReader.read(files(
                "Mahalleler",
                "Kod,Ad,Enlem,Boylam,Nüfus;A,A,41,29,10.000",
                "hospitals",
                "id,name,lat,lon,beds,capacity;H,H,41,29,50,100",
                "sites",
                "id,name,lat,lon,capacity,cost;T,T,41,29,400,\"16.250,50\"",
                "scenarios",
                SCENARIOS + "D,100%,%0.07,1.001,0,50,10",
                "distances",
                "from,to,km;H,A,2"));
        DamagedRegion damaged = new PlanningJob(region, Parameters.of(Model.sites))
                .listDamagedRegions()
                .get(0);
        assertThat(Triage.LIVING.stream()
                        .map(triage -> damaged.countCasualties(region.areas().get(0), triage)))
                .containsExactly(7, 101, 0);
        assertThat(damaged.getFreeBeds(region.hospitals().get(0), 40)).isEqualTo(27);
        assertThat(damaged.getKm(region.areas().get(0), region.hospitals().get(0)))
                .isEqualTo(3);
        assertThat(region.sites().get(0).cost()).isEqualTo(16_250.5);
    }

    @Test
    void aRangeOfDamageIsDrawnForEachRoadFromTheSeed() {
        Region region = RegionReader.read(ExampleRegion.open());
        IntFunction<List<Double>> draw = seed -> {
            PlanningJob job = new PlanningJob(region, Parameters.of(Model.sites).with(Parameter.seed, seed));
            Place area = region.areas().get(0);
            return region.sites().stream()
                    .map(site -> job.listDamagedRegions().get(0).getKm(area, site)
                            / job.getUndamaged().getKm(area, site))
                    .toList();
        };
        assertThat(draw.apply(1))
                .doesNotHaveDuplicates()
                .allMatch(factor -> factor >= 1.07 && factor <= 1.38)
                .isEqualTo(draw.apply(1))
                .isNotEqualTo(draw.apply(2));
    }
}
