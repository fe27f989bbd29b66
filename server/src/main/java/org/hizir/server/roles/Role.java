package org.hizir.server.roles;

public enum Role {
    admin,
    supervisor,
    physician,
    callTaker,
    clerk,
    crew,
    hospital,
    planner
}
