package org.hizir.cli.tags;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.llrp.ltk.generated.enumerations.AISpecStopTriggerType;
import org.llrp.ltk.generated.enumerations.AirProtocols;
import org.llrp.ltk.generated.enumerations.KeepaliveTriggerType;
import org.llrp.ltk.generated.enumerations.ROReportTriggerType;
import org.llrp.ltk.generated.enumerations.ROSpecStartTriggerType;
import org.llrp.ltk.generated.enumerations.ROSpecState;
import org.llrp.ltk.generated.enumerations.ROSpecStopTriggerType;
import org.llrp.ltk.generated.messages.ADD_ROSPEC;
import org.llrp.ltk.generated.messages.DELETE_ROSPEC;
import org.llrp.ltk.generated.messages.ENABLE_ROSPEC;
import org.llrp.ltk.generated.messages.SET_READER_CONFIG;
import org.llrp.ltk.generated.parameters.AISpec;
import org.llrp.ltk.generated.parameters.AISpecStopTrigger;
import org.llrp.ltk.generated.parameters.InventoryParameterSpec;
import org.llrp.ltk.generated.parameters.KeepaliveSpec;
import org.llrp.ltk.generated.parameters.ROBoundarySpec;
import org.llrp.ltk.generated.parameters.ROReportSpec;
import org.llrp.ltk.generated.parameters.ROSpec;
import org.llrp.ltk.generated.parameters.ROSpecStartTrigger;
import org.llrp.ltk.generated.parameters.ROSpecStopTrigger;
import org.llrp.ltk.generated.parameters.TagReportContentSelector;
import org.llrp.ltk.types.Bit;
import org.llrp.ltk.types.LLRPMessage;
import org.llrp.ltk.types.UnsignedByte;
import org.llrp.ltk.types.UnsignedInteger;
import org.llrp.ltk.types.UnsignedShort;
import org.llrp.ltk.types.UnsignedShortArray;

/** What a reader is asked: to read Gen 2 tags on all antennas without end, and to report each at once. */
final class InventoryRequests {
    static final int KEEPALIVE_MILLIS = 5000;
    private static final int ALL = 0;
    private static final int OWN_ID = 112;

    private InventoryRequests() {}

    static List<LLRPMessage> listRequests() {
        var keepalive = new KeepaliveSpec();
        keepalive.setKeepaliveTriggerType(new KeepaliveTriggerType(KeepaliveTriggerType.Periodic));
        keepalive.setPeriodicTriggerValue(new UnsignedInteger(KEEPALIVE_MILLIS));
        var configure = new SET_READER_CONFIG();
        configure.setResetToFactoryDefault(new Bit(0));
        configure.setKeepaliveSpec(keepalive);
        var delete = new DELETE_ROSPEC();
        delete.setROSpecID(new UnsignedInteger(ALL));
        var add = new ADD_ROSPEC();
        add.setROSpec(describeOperation());
        var enable = new ENABLE_ROSPEC();
        enable.setROSpecID(new UnsignedInteger(OWN_ID));
        return List.of(configure, delete, add, enable);
    }

    private static ROSpec describeOperation() {
        var start = new ROSpecStartTrigger();
        start.setROSpecStartTriggerType(new ROSpecStartTriggerType(ROSpecStartTriggerType.Immediate));
        var stop = new ROSpecStopTrigger();
        stop.setROSpecStopTriggerType(new ROSpecStopTriggerType(ROSpecStopTriggerType.Null));
        stop.setDurationTriggerValue(new UnsignedInteger(0));
        var boundary = new ROBoundarySpec();
        boundary.setROSpecStartTrigger(start);
        boundary.setROSpecStopTrigger(stop);
        var operation = new ROSpec();
        operation.setROSpecID(new UnsignedInteger(OWN_ID));
        operation.setPriority(new UnsignedByte(0));
        operation.setCurrentState(new ROSpecState(ROSpecState.Disabled));
        operation.setROBoundarySpec(boundary);
        operation.addToSpecParameterList(describeAntennas());
        operation.setROReportSpec(describeReports());
        return operation;
    }

    private static AISpec describeAntennas() {
        var never = new AISpecStopTrigger();
        never.setAISpecStopTriggerType(new AISpecStopTriggerType(AISpecStopTriggerType.Null));
        never.setDurationTrigger(new UnsignedInteger(0));
        var protocol = new InventoryParameterSpec();
        protocol.setInventoryParameterSpecID(new UnsignedShort(1));
        protocol.setProtocolID(new AirProtocols(AirProtocols.EPCGlobalClass1Gen2));
        var antennas = new AISpec();
        antennas.setAntennaIDs(new UnsignedShortArray(new UnsignedShort[] {new UnsignedShort(ALL)}));
        antennas.setAISpecStopTrigger(never);
        antennas.addToInventoryParameterSpecList(protocol);
        return antennas;
    }

    private static ROReportSpec describeReports() {
        var content = new TagReportContentSelector();
        Stream.<Consumer<Bit>>of(
                        content::setEnableROSpecID,
                        content::setEnableSpecIndex,
                        content::setEnableInventoryParameterSpecID,
                        content::setEnableAntennaID,
                        content::setEnableChannelIndex,
                        content::setEnablePeakRSSI,
                        content::setEnableFirstSeenTimestamp,
                        content::setEnableLastSeenTimestamp,
                        content::setEnableTagSeenCount,
                        content::setEnableAccessSpecID)
                .forEach(field -> field.accept(new Bit(0)));
        var reports = new ROReportSpec();
        reports.setROReportTrigger(new ROReportTriggerType(ROReportTriggerType.Upon_N_Tags_Or_End_Of_ROSpec));
        reports.setN(new UnsignedShort(1));
        reports.setTagReportContentSelector(content);
        return reports;
    }
}
