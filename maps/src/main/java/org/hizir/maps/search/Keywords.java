package org.hizir.maps.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hizir.base.Turkish;
import org.hizir.maps.search.Word.Role;
import org.jspecify.annotations.Nullable;

/** The words of Turkish addresses that have several spellings, or a job of their own. */
final class Keywords {
    /** "Of", "at", "the one at", "from" and "with". Folding has already merged ı with i, and ü with u. */
    private static final List<String> ENDINGS = List.of(
            "in nin un nun da de ta te nda nde daki deki taki teki ndaki ndeki dan den tan ten ndan nden yla yle"
                    .split(" ", -1));

    /** A shorter spelling with an ending is more often another word: "bulun", "mahte". */
    private static final int MIN_INFLECTED_LETTERS = 4;

    /** @param display the full form, with its Turkish letters */
    record Keyword(String text, String display, Role role) {}

    private static final Map<String, Keyword> BY_SPELLING = new LinkedHashMap<>();
    private static final Map<String, Keyword> BY_INFLECTION = new LinkedHashMap<>();

    // Each group is a full form, and then its other spellings.
    static {
        add(Role.STREET, """
                sokağı sokak sokağın sok sk skk, caddesi cadde cad cadd cd, bulvarı bulvar bulv blv bul,
                çıkmazı çıkmaz çık çkm, meydanı meydan meyd myd""");
        add(Role.AREA, "mahallesi mahalle mah mh, ilçesi ilçe, köyü, semti");
        add(Role.DOOR, "no numara nu");
        add(Role.FLAT, "daire, kat, blok");
        add(Role.RELATION, """
                yanı, karşısı karşı, arkası, önü önünde önündeki, bitişiği, civarı, yakını yakınları, girişi, çıkışı,
                çaprazı, ilerisi, altı, üstü, içi içinde içindeki, bahçesi""");
        add(Role.CORNER, "köşesi köşe, kavşağı kavşak, kesişimi kesişim kesiştiği, ile, ve");
        add(Role.NAME, """
                doktor dr, profesör prof, doçent doç, şehit şht, general gen, orgeneral org, albay alb, yüzbaşı yzb,
                teğmen tğm, avukat av, hazreti hz, camii cami camisi, hastanesi hastane hastahane hastahanesi hast hst,
                eczanesi eczane ecz, apartmanı apartman apt ap, sitesi site, okulu okul, ilkokulu ilkokul,
                ortaokulu ortaokul, anaokulu, lisesi lise, koleji kolej, üniversitesi üniversite üniv, parkı park,
                durağı durak, istasyonu istasyon, iskelesi iskele, kilisesi kilise, köprüsü köprü, çarşısı çarşı,
                karakolu karakol, itfaiyesi itfaiye, belediyesi belediye, bankası banka, müzesi müze, oteli otel hotel,
                marketi market, fırını fırın, yolu yol, yokuşu yokuş, aralığı aralık,
                1 birinci, 2 ikinci, 3 üçüncü, 4 dördüncü, 5 beşinci, 6 altıncı, 7 yedinci, 8 sekizinci, 9 dokuzuncu""");
    }

    private Keywords() {}

    private static void add(Role role, String groups) {
        for (String group : groups.split(",\\s+", -1)) {
            String[] spellings = group.split(" ", -1);
            Keyword keyword = new Keyword(Turkish.fold(spellings[0]), spellings[0], role);
            for (String spelling : spellings) {
                String folded = Turkish.fold(spelling);
                BY_SPELLING.put(folded, keyword);
                BY_INFLECTION.put(folded, keyword);
                if (folded.length() >= MIN_INFLECTED_LETTERS) {
                    ENDINGS.stream()
                            .filter(ending -> fits(ending, folded))
                            .forEach(ending -> BY_INFLECTION.putIfAbsent(folded + ending, keyword));
                }
            }
        }
    }

    /** An n or a y joins an ending to a vowel, and only to a vowel. */
    private static boolean fits(String ending, String stem) {
        boolean afterVowel = "aeiou".indexOf(stem.charAt(stem.length() - 1)) >= 0;
        boolean joined = ending.startsWith("n") || ending.startsWith("y");
        return afterVowel ? joined || ending.startsWith("d") : !joined;
    }

    /** Knows them with an ending too: "okulunun", "sokakta". */
    static @Nullable Keyword find(String word) {
        return BY_INFLECTION.get(word);
    }

    static Map<String, Keyword> bySpelling() {
        return Collections.unmodifiableMap(BY_SPELLING);
    }

    static Map<String, Keyword> byInflection() {
        return Collections.unmodifiableMap(BY_INFLECTION);
    }

    /** What the word may be without an ending: "migros" for "migrosun". */
    static List<String> listStems(String word, int minLetters) {
        List<String> stems = new ArrayList<>();
        for (String ending : ENDINGS) {
            int length = word.length() - ending.length();
            if (length >= minLetters && word.endsWith(ending) && fits(ending, word.substring(0, length))) {
                stems.add(word.substring(0, length));
            }
        }
        return stems;
    }
}
