package org.hizir.server.records.reports;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class NeighbourhoodTest {
    private static final Neighbourhood IN_KARTAL = new Neighbourhood("Kartal", "Cumhuriyet");
    private static final Neighbourhood IN_SISLI = new Neighbourhood("Şişli", "Cumhuriyet");
    private static final Neighbourhood ANYWHERE = new Neighbourhood(null, "CUMHURİYET MAH.");

    @Test
    void theDistrictTellsNamesakesApart() {
        assertThat(Neighbourhood.match(
                        List.of(IN_KARTAL, IN_SISLI), Map.of(new Neighbourhood("ŞİŞLİ", "Cumhuriyet Mh."), 7)))
                .isEqualTo(Map.of(IN_SISLI, 7));
    }

    @Test
    void aNameAloneWillDoOnlyIfItHasNoNamesake() {
        assertThat(Neighbourhood.match(List.of(ANYWHERE), Map.of(IN_KARTAL, 7))).isEqualTo(Map.of(ANYWHERE, 7));
        assertThat(Neighbourhood.match(List.of(ANYWHERE), Map.of(IN_KARTAL, 7, IN_SISLI, 8)))
                .isEmpty();
        assertThat(Neighbourhood.match(List.of(IN_KARTAL, IN_SISLI), Map.of(ANYWHERE, 7)))
                .isEmpty();
    }
}
