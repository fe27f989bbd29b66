package org.hizir.telemetry.mqtt;

/** What a panel shows. Of two that are needed at once, the earlier here wins. */
public enum Face {
    ambulance,
    fire,
    police,
    test,
    accident,
    closure,
    dark
}
