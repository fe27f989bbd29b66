package org.hizir.server.hospitals;

public enum BedType {
    general,
    intensive,
    coronary,
    paediatric,
    neonatal,
    burns
}
