package org.hizir.cli.demo;

import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import org.hizir.maps.search.Place;

/** Made-up calls, at a rate that keeps about half of the fleet busy. */
final class Callers {
    private record Complaint(String reason, String priority, String note) {}

    private static final List<Complaint> COMPLAINTS = List.of(
            new Complaint("medical", "red", "62 yaşında erkek, yarım saattir göğüs ağrısı ve soğuk terleme."),
            new Complaint("medical", "red", "Yaşlı kadın, konuşması bozuldu, sağ kolunu kaldıramıyor."),
            new Complaint("trafficAccident", "red", "Otomobil motosiklete çarptı, sürücü yerde, bilinci kapalı."),
            new Complaint("medical", "yellow", "4 yaşında çocuk ateşli havale geçirdi, şimdi uyanık."),
            new Complaint("medical", "yellow", "Astım hastası, ilacını aldı ama nefes darlığı sürüyor."),
            new Complaint("medical", "yellow", "38 haftalık gebe, sancılar beş dakikada bir."),
            new Complaint("otherAccident", "yellow", "Merdivenden düştü, kalçasının üzerine basamıyor."),
            new Complaint("workAccident", "yellow", "İnşaatta işçinin eli makineye sıkıştı, kanama var."),
            new Complaint("trafficAccident", "yellow", "İki araç çarpıştı, bir yolcunun boynu ağrıyor."),
            new Complaint("medical", "green", "Sabahtan beri baş dönmesi ve bulantı, yürüyebiliyor."),
            new Complaint("injury", "green", "Mutfakta elini kesti, kanama bastırınca duruyor."),
            new Complaint("transfer", "green", "Yatağa bağımlı hasta, kontrol için hastaneye götürülecek."));

    private static final double USUAL_MISSION_SECONDS = 20 * 60;
    private static final double BUSY_SHARE = 0.5;

    /** A visitor who has taken over and walked away comes back to a queue, not to a flood. */
    private static final int LONGEST_QUEUE = 8;

    private final Api api;
    private final Territory territory;
    private final Random random;
    private int openingCalls;
    private Instant nextCall = Instant.MIN;

    Callers(Api api, Territory territory, Random random) {
        this.api = api;
        this.territory = territory;
        this.random = random;
        // The first look at the console should find it at work.
        openingCalls = Math.min(territory.units() / 3, LONGEST_QUEUE);
    }

    void act(Instant now, int waitingCases) {
        if (now.isBefore(nextCall) || waitingCases >= LONGEST_QUEUE + territory.units() / 10) {
            return;
        }
        Complaint complaint = COMPLAINTS.get(random.nextInt(COMPLAINTS.size()));
        Place scene = territory.scenes().get(random.nextInt(territory.scenes().size()));
        api.post(
                "/cases",
                Map.of(
                        "reason", complaint.reason(),
                        "priority", complaint.priority(),
                        "note", complaint.note() + " (Uydurma çağrı)",
                        "phone", String.format(Locale.ROOT, "0555 000 00 %02d", random.nextInt(100)),
                        "address", scene.label(),
                        "lat", scene.point().lat(),
                        "lon", scene.point().lon()));
        double meanGapSeconds = USUAL_MISSION_SECONDS / (BUSY_SHARE * territory.units());
        nextCall = openingCalls-- > 0 ? now : now.plusSeconds(Math.round(meanGapSeconds * random.nextExponential()));
    }
}
