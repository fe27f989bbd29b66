package org.hizir.maps.town;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Random;

/** Hands out names that a Turkish town might have, each once. */
final class Names {
    private static final String NEIGHBOURHOODS = """
            Kaleiçi, Çarşı, Camikebir, Hürriyet, Yenidoğan, Bahçelievler, Cumhuriyet, Çayırönü, Fatih, Yeşilyurt,
            Esentepe, Bağlarbaşı, Çamlık, Güzeltepe, Aydınlıkevler, Değirmenönü, Zafer, Şirinevler, Harmanyeri,
            Gültepe, Pınarbaşı, Kavaklı, Yıldıztepe, Subaşı, Dumlupınar, Akpınar, Taşköprü, Ovacık, Sarıtaş, Üçkuyular,
            Güneşli, Kurtuluş, Derebağ, Örnekevler, Altınoluk, Çiğdemtepe, Yenikent, Kocatepe, Emek, Barış, Bozyer""";

    private static final String AVENUES = """
            Gazi, İstiklal, Namık Kemal, Mehmet Akif Ersoy, Fevzi Çakmak, Kazım Karabekir, Ziya Gökalp, Halide Edip,
            Aşık Veysel, Hacı Bektaş Veli, Nasrettin Hoca, Piri Reis, Barbaros, Alparslan, Malazgirt, Çanakkale, Sakarya,
            Anafartalar, Mithat Paşa, Evliya Çelebi, Ali Kuşçu, Farabi, Ahi Evran, Dede Korkut, Karacaoğlan, Fuzuli,
            Yahya Kemal, Orhan Veli, Sait Faik, Reşat Nuri, Neşet Ertaş, Nene Hatun, Şerife Bacı, Sabiha Gökçen,
            Cahit Arf, Katip Çelebi, Lozan, Ulus, Vatan, Millet, Egemenlik, Kızılay, Belediye, Okul, Pazar, Hükümet,
            Bağlar, Fidanlık, Stadyum, Öğretmenler, Tuna, Fırat, Dicle, Meriç, Toros, Erciyes, Anadolu, Ertuğrul Gazi""";

    private static final String OLD_STREETS = """
            Bakırcılar, Demirciler, Saraçlar, Kuyumcular, Yorgancılar, Semerciler, Kasaplar, Aktarlar, Terziler,
            Çömlekçiler, Kalaycılar, Keçeciler, Nalbant, Tabakhane, Bedesten, Arasta, Hamam, Medrese, Kervansaray, Han,
            Çeşme, Şadırvan, Sebil, Kuyu, Kemer, Burç, Hisar, Konak, Cumba, Avlu, Fırın, Değirmen, Ambar, Kantar, Ilıca,
            Tekke, Türbe, İmaret, Mektep, Kadı, Müftü, Hoca, Çelebi, Derviş, Yokuş, Dönemeç, Merdivenli, Taşlık, Asmalı,
            Saatçi, Sahaflar, Helvacı, Şekerci, Tuzcu, Urgancı, Sepetçi, Boyacı, Dokumacı, Hallaç, Fenerli""";

    private static final String STREETS = """
            Lale, Gül, Menekşe, Papatya, Karanfil, Sümbül, Nergis, Zambak, Leylak, Manolya, Yasemin, Çiğdem, Gelincik,
            Fesleğen, Hanımeli, Kardelen, Nilüfer, Orkide, Sardunya, Şebboy, Lavanta, Mimoza, Erguvan, Akasya, Ihlamur,
            Çınar, Kavak, Meşe, Ardıç, Sedir, Ladin, Köknar, Gürgen, Kayın, Servi, Defne, Zeytin, İğde, Ceviz, Badem,
            Fındık, Kestane, Kiraz, Vişne, Kayısı, Erik, Ayva, Nar, Dut, İncir, Üzüm, Elma, Armut, Şeftali, Kızılcık,
            Böğürtlen, Kekik, Nane, Reyhan, Yonca, Başak, Harman, Bülbül, Kumru, Serçe, Turna, Leylek, Kırlangıç,
            Güvercin, Keklik, Şahin, Doğan, Kartal, Saka, Martı, Ceylan, Maral, Kelebek, Yıldız, Hilal, Mehtap, Şafak,
            Seher, Güneş, Ufuk, Bulut, Yağmur, Poyraz, Meltem, Lodos, Bahar, Hazan, Nisan, Eylül, Pınar, Çağlayan,
            Kaynak, Yayla, Yamaç, Vadi, Doruk, Çimen, Bostan, Umut, Sevgi, Huzur, Dostluk, Vefa, Şefkat, Bereket, Neşe,
            Sevinç, Dilek, Murat, Emel, Gönül, Hatıra, Sıla, Özlem, Erdem, Onur, Birlik, Dirlik, İnci, Mercan, Yakut,
            Zümrüt, Firuze, Akik, Kehribar, Sedef, Gümüş, Çini, Ebru, Kilim, Oya, İpek, Ney, Kaval, Bağlama, Türkü,
            Destan, Masal, Ozan, Kalem, Defter, Işık, Kandil, Çıra, Ocak, Oğuz, Kayı, Afşar, Yörük, Efe, Seymen, Akıncı,
            Ilgaz, Uludağ, Süphan, Nemrut, Kaçkar, Munzur, Seyhan, Ceyhan, Göksu, Gediz, Menderes, Çoruh, Aras, Porsuk""";

    private static final String VILLAGE_HEADS = """
            Ak, Kara, Sarı, Gök, Kızıl, Boz, Yeşil, Yeni, Eski, Ulu, Koca, Orta, Taş, Demir, Gümüş, Çam, Kavak, Söğüt,
            Elma, Gül, Kuru, Derin, Ilı, Serin, Güzel, Uzun, Düz, Üç, Beş, Kırk""";

    private static final String VILLAGE_TAILS = """
            pınar, ören, köy, tepe, dere, yazı, ova, hisar, kaya, bel, yurt, oba, kuyu, çay, göl, bağ, yaka, alan,
            höyük, su""";

    private final Deque<String> neighbourhoods = new ArrayDeque<>(split(NEIGHBOURHOODS));
    private final Deque<String> avenues;
    private final Deque<String> streets;
    private final Deque<String> pharmacies;
    private int number = 100;

    Names(Random random) {
        avenues = shuffle(AVENUES, random);
        streets = shuffle(OLD_STREETS, random);
        streets.addAll(shuffle(STREETS, random));
        pharmacies = shuffle(STREETS, random);
    }

    /** For a town without an old centre whose names come first. */
    static Names inAnyOrder(Random random) {
        Names names = new Names(random);
        names.streets.clear();
        names.streets.addAll(shuffle(OLD_STREETS + ", " + STREETS, random));
        names.neighbourhoods.clear();
        names.neighbourhoods.addAll(shuffle(NEIGHBOURHOODS, random));
        return names;
    }

    static Deque<String> shuffleVillages(Random random) {
        List<String> tails = split(VILLAGE_TAILS);
        return shuffle(
                split(VILLAGE_HEADS).stream()
                        .flatMap(head -> tails.stream().map(head::concat))
                        .toList(),
                random);
    }

    /** Each quarter's numbered streets have a hundred of their own. */
    void startQuarter() {
        number = (number + 99) / 100 * 100;
    }

    String nextStreet(boolean numbered) {
        return numbered || streets.isEmpty() ? ++number + ". Sokak" : streets.remove() + " Sokağı";
    }

    String nextAvenue() {
        return avenues.isEmpty() ? ++number + ". Cadde" : avenues.remove() + " Caddesi";
    }

    String nextPharmacy() {
        return pharmacies.remove() + " Eczanesi";
    }

    String nextNeighbourhood() {
        return neighbourhoods.remove();
    }

    private static Deque<String> shuffle(String names, Random random) {
        return shuffle(split(names), random);
    }

    private static Deque<String> shuffle(List<String> names, Random random) {
        List<String> list = new ArrayList<>(names);
        Collections.shuffle(list, random);
        return new ArrayDeque<>(list);
    }

    private static List<String> split(String names) {
        return List.of(names.split(",\\s+"));
    }
}
