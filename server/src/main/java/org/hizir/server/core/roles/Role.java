package org.hizir.server.core.roles;

public enum Role {
    admin,
    supervisor,
    physician,
    callTaker,
    clerk,
    crew,
    hospital,
    planner,
    /** The police, the fire brigade or another service, whose program sends in cases. */
    agency,
    /** Its program sends in road closures. */
    municipality,
    /** A base station, which links a radio channel to the centre. */
    radio,
    /** A fixed reader of casualties' tags. */
    reader,
    /** A program that collects the centre's status and metrics. */
    monitor
}
