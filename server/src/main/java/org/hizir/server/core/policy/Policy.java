package org.hizir.server.core.policy;

import java.net.InetAddress;
import java.util.List;
import java.util.Map;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.api.InvalidField;
import org.jspecify.annotations.Nullable;
import org.springframework.security.web.util.matcher.IpAddressMatcher;

/**
 * How this centre works. All times are in seconds.
 *
 * @param escalationSeconds how long an alarm may go unacknowledged before it reaches the supervisor
 * @param blockedWaitSeconds after this, a blocked number queues like any other
 * @param blockedMessageUri where a blocked number is sent to hear a recorded message; null queues it last
 * @param exchangeAddresses the IP addresses or CIDR ranges that may send SIP
 * @param bookingLeadSeconds how long before it is due a booking becomes a case
 * @param staleBedsSeconds from what age a count of free beds is doubted
 * @param urgentSpeedLimitKmh on the way to a scene or a hospital; {@code speedLimitKmh} holds at other times
 * @param zoneKm how far from its station a unit without a mission may be
 * @param silenceSeconds how long a unit on a case may send no fix; {@code idleSilenceSeconds} holds for any other
 * @param acknowledgementSeconds how long a crew has to acknowledge a mission
 */
public record Policy(
        int callSeconds,
        int handOverSeconds,
        int dispatchSeconds,
        int departureSeconds,
        int sceneSeconds,
        int hospitalSeconds,
        int escalationSeconds,
        int blockedWaitSeconds,
        @Nullable String blockedMessageUri,
        List<String> exchangeAddresses,
        int bookingLeadSeconds,
        int staleBedsSeconds,
        int speedLimitKmh,
        int urgentSpeedLimitKmh,
        int zoneKm,
        int silenceSeconds,
        int idleSilenceSeconds,
        int acknowledgementSeconds) {
    public static final Policy STANDARD = new Policy(
            30,
            60,
            180,
            60,
            600,
            900,
            60,
            60,
            null,
            List.of("127.0.0.0/8", "::1"),
            1800,
            4 * 3600,
            90,
            130,
            30,
            120,
            900,
            30);

    private static final int DAY_SECONDS = 86_400;

    public Policy {
        Map.of(
                        "callSeconds",
                        callSeconds,
                        "handOverSeconds",
                        handOverSeconds,
                        "dispatchSeconds",
                        dispatchSeconds,
                        "departureSeconds",
                        departureSeconds,
                        "sceneSeconds",
                        sceneSeconds,
                        "hospitalSeconds",
                        hospitalSeconds,
                        "escalationSeconds",
                        escalationSeconds,
                        "blockedWaitSeconds",
                        blockedWaitSeconds,
                        "bookingLeadSeconds",
                        bookingLeadSeconds,
                        "staleBedsSeconds",
                        staleBedsSeconds)
                .forEach((field, seconds) -> Field.within(field, seconds, 1, DAY_SECONDS));
        Map.of(
                        "silenceSeconds",
                        silenceSeconds,
                        "idleSilenceSeconds",
                        idleSilenceSeconds,
                        "acknowledgementSeconds",
                        acknowledgementSeconds)
                .forEach((field, seconds) -> Field.within(field, seconds, 1, DAY_SECONDS));
        Map.of("speedLimitKmh", speedLimitKmh, "urgentSpeedLimitKmh", urgentSpeedLimitKmh, "zoneKm", zoneKm)
                .forEach((field, limit) -> Field.within(field, limit, 1, 2000));
        blockedMessageUri = SipUris.optional("blockedMessageUri", blockedMessageUri);
        exchangeAddresses = Field.optionalList("exchangeAddresses", exchangeAddresses);
        exchangeAddresses.forEach(Policy::toMatcher);
    }

    public boolean isExchange(InetAddress sender) {
        return exchangeAddresses.stream().anyMatch(range -> toMatcher(range).matches(sender.getHostAddress()));
    }

    private static IpAddressMatcher toMatcher(String range) {
        try {
            // Anything but digits would be looked up as a name.
            if (range.matches("(\\d{1,3}(\\.\\d{1,3}){3}|[0-9a-fA-F]*:[0-9a-fA-F:]+)(/\\d{1,3})?")) {
                return new IpAddressMatcher(range);
            }
        } catch (IllegalArgumentException e) {
            throw notAnAddress(range);
        }
        throw notAnAddress(range);
    }

    private static InvalidField notAnAddress(String range) {
        return new InvalidField(
                "exchangeAddresses", "must be IP addresses or ranges such as 10.0.0.0/24, not '" + range + "'");
    }
}
