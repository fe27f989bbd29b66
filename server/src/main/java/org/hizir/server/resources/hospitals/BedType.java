package org.hizir.server.resources.hospitals;

public enum BedType {
    general,
    intensive,
    coronary,
    paediatric,
    neonatal,
    burns
}
