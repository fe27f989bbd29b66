package org.hizir.telemetry.mqtt;

/** The message that a panel shows. Of two that are needed at once, the earlier in this list wins. */
public enum Face {
    ambulance,
    fire,
    police,
    test,
    accident,
    closure,
    dark
}
