package org.hizir.planning.run;

public enum Model {
    simulate,
    sites,
    ambulances
}
