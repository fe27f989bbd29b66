package org.hizir.maps.search;

/**
 * A word of a name or a query, folded.
 *
 * @param text the same for every spelling of a keyword: "sokagi" for "sk"
 * @param gap what stands between it and the word before
 */
record Word(String written, String text, Role role, String gap) {
    enum Role {
        NAME,
        NUMBER,
        /** "Caddesi" */
        STREET,
        /** "Mahallesi" */
        AREA,
        /** "No" */
        DOOR,
        /** "Daire" */
        FLAT,
        /** "Karşısı" */
        RELATION,
        /** "Köşesi" */
        CORNER
    }

    static Word of(String written, String gap) {
        Keywords.Keyword keyword = Keywords.find(written);
        String text = keyword == null ? written : keyword.text();
        Role role = keyword == null ? Role.NAME : keyword.role();
        return new Word(written, text, Character.isDigit(text.charAt(0)) ? Role.NUMBER : role, gap);
    }

    /** Whether it says what sort of thing is named, and not which. */
    boolean isGeneric() {
        return role == Role.STREET || role == Role.AREA;
    }

    boolean isDigits() {
        return Character.isDigit(written.charAt(0));
    }
}
