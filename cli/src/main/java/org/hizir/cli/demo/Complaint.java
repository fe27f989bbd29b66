package org.hizir.cli.demo;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.random.RandomGenerator;
import org.hizir.maps.search.Place;
import tools.jackson.databind.JsonNode;

/** A made-up emergency: what the caller says, and what the crew later writes on the form. */
record Complaint(
        String reason,
        String priority,
        String words,
        int age,
        String diagnosis,
        String diagnosisName,
        String specialty) {
    static final List<Complaint> ALL = List.of(
            new Complaint(
                    "medical",
                    "red",
                    "62 yaşında, yarım saattir göğüs ağrısı ve soğuk terleme.",
                    62,
                    "I21.9",
                    "Akut miyokard enfarktüsü",
                    "Kardiyoloji"),
            new Complaint(
                    "medical",
                    "red",
                    "Yaşlı hasta, konuşması bozuldu, sağ kolunu kaldıramıyor.",
                    78,
                    "I64",
                    "İnme",
                    "Nöroloji"),
            new Complaint(
                    "trafficAccident",
                    "red",
                    "Otomobil motosiklete çarptı, sürücü yerde, bilinci kapalı.",
                    27,
                    "S06.9",
                    "Kafa içi yaralanma",
                    "Beyin cerrahisi"),
            new Complaint(
                    "medical",
                    "yellow",
                    "4 yaşında çocuk ateşli havale geçirdi, şimdi uyanık.",
                    4,
                    "R56.0",
                    "Ateşli havale",
                    "Çocuk"),
            new Complaint(
                    "medical",
                    "yellow",
                    "Astım hastası, ilacını aldı ama nefes darlığı sürüyor.",
                    45,
                    "J45.9",
                    "Astım",
                    "Dahiliye"),
            new Complaint(
                    "medical",
                    "yellow",
                    "Şeker hastası, terliyor ve sorulara geç yanıt veriyor.",
                    66,
                    "E16.2",
                    "Hipoglisemi",
                    "Dahiliye"),
            new Complaint(
                    "otherAccident",
                    "yellow",
                    "Merdivenden düştü, kalçasının üzerine basamıyor.",
                    81,
                    "S72.0",
                    "Femur boynu kırığı",
                    "Ortopedi"),
            new Complaint(
                    "workAccident",
                    "yellow",
                    "İnşaatta işçinin eli makineye sıkıştı, kanama var.",
                    35,
                    "S67.8",
                    "Elin ezilme yaralanması",
                    "Ortopedi"),
            new Complaint(
                    "trafficAccident",
                    "yellow",
                    "İki araç çarpıştı, bir yolcunun boynu ağrıyor.",
                    41,
                    "S13.4",
                    "Boyun burkulması",
                    "Ortopedi"),
            new Complaint(
                    "medical",
                    "green",
                    "Sabahtan beri baş dönmesi ve bulantı, yürüyebiliyor.",
                    54,
                    "R42",
                    "Baş dönmesi",
                    "Dahiliye"),
            new Complaint(
                    "injury",
                    "green",
                    "Mutfakta elini kesti, kanama bastırınca duruyor.",
                    33,
                    "S61.9",
                    "Elin açık yarası",
                    "Genel cerrahi"));

    private static final List<String> WOMEN = List.of("Ayşe", "Fatma", "Zeynep", "Şükran", "Gülay", "Özlem");
    private static final List<String> MEN = List.of("Mehmet", "İsmail", "Çağlar", "Oğuz", "Ünal", "Hasan");

    /** None of these is anybody's real surname. */
    private static final List<String> SURNAMES = List.of("Uydurma", "Kurgusal", "Varsayım", "Hayalören");

    static Complaint pick(RandomGenerator random) {
        return ALL.get(random.nextInt(ALL.size()));
    }

    /** The complaint that a case's note came from. A visitor's own case gets the mildest. */
    static Complaint of(JsonNode ofCase) {
        return ALL.stream()
                .filter(known -> ofCase.path("note").asString("").contains(known.words))
                .findFirst()
                .orElse(ALL.get(ALL.size() - 1));
    }

    static String pickName(boolean woman, RandomGenerator random) {
        List<String> names = woman ? WOMEN : MEN;
        return names.get(random.nextInt(names.size())) + " " + SURNAMES.get(random.nextInt(SURNAMES.size()));
    }

    Map<String, Object> toCase(Place scene, String phone) {
        return Map.of(
                "reason",
                reason,
                "priority",
                priority,
                "note",
                words + " (Uydurma çağrı)",
                "phone",
                phone,
                "address",
                scene.label(),
                "lat",
                scene.point().lat(),
                "lon",
                scene.point().lon());
    }

    Map<String, Object> toForm(String outcome, Instant examined, RandomGenerator random) {
        boolean woman = random.nextBoolean();
        return Map.of(
                "name",
                pickName(woman, random),
                "sex",
                woman ? "female" : "male",
                "age",
                age,
                "insurance",
                "sgk",
                "findings",
                words,
                "vitals",
                List.of(Map.of(
                        "time",
                        examined,
                        "systolic",
                        random.nextInt(100, 170),
                        "diastolic",
                        random.nextInt(60, 95),
                        "pulse",
                        random.nextInt(60, 125))),
                "diagnoses",
                List.of(diagnosis),
                "outcome",
                outcome);
    }
}
