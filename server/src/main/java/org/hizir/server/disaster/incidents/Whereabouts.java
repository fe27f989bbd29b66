package org.hizir.server.disaster.incidents;

/** The kinds of place at which a tag is read, in the order of a casualty's way. */
enum Whereabouts {
    scene,
    unit,
    hospital,
    morgue
}
