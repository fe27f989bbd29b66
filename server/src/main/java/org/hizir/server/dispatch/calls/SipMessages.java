package org.hizir.server.dispatch.calls;

import static java.util.Objects.requireNonNullElse;

import gov.nist.javax.sip.header.SIPHeader;
import gov.nist.javax.sip.header.To;
import gov.nist.javax.sip.header.Via;
import gov.nist.javax.sip.message.SIPRequest;
import gov.nist.javax.sip.message.SIPResponse;
import gov.nist.javax.sip.parser.StringMsgParser;
import java.net.InetSocketAddress;
import java.text.ParseException;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hizir.server.core.api.Field;
import org.hizir.server.core.platform.Secrets;
import org.jspecify.annotations.Nullable;

/** Reads requests and writes answers with JAIN SIP's parser. Its stack is left out, as that keeps calls in memory. */
final class SipMessages {
    private static final Pattern USER = Pattern.compile("(?i)\\b(?:sips?:([^@;>\\s]+)[^@>\\s]*@|tel:([^;>\\s]+))");

    private SipMessages() {}

    static Optional<SIPRequest> read(byte[] datagram) {
        try {
            // A header that cannot be parsed must not cost a call, unless it is one that an answer needs.
            var message = new StringMsgParser()
                    .parseSIPMessage(datagram, false, false, (fault, partial, header, text, whole) -> {});
            return message instanceof SIPRequest request
                            && Stream.of(
                                            request.getRequestLine(),
                                            request.getTopmostVia(),
                                            request.getFrom(),
                                            request.getTo(),
                                            request.getCallId(),
                                            request.getCSeq())
                                    .allMatch(Objects::nonNull)
                    ? Optional.of(request)
                    : Optional.empty();
        } catch (ParseException | RuntimeException malformed) {
            return Optional.empty();
        }
    }

    /** The network's word for the caller comes before the caller's own: an emergency centre may see a withheld number. */
    static @Nullable String getCaller(SIPRequest request) {
        return Stream.of("P-Asserted-Identity", "From")
                .flatMap(name -> findHeader(request, name).stream())
                .flatMap(value -> USER.matcher(value).results())
                .map(found -> requireNonNullElse(found.group(1), found.group(2))
                        .replace("%2B", "+")
                        .replace("%2b", "+"))
                .map(SipMessages::asText)
                .findFirst()
                .orElse(null);
    }

    static String getCallId(SIPRequest request) {
        return asText(request.getCallId().getCallId());
    }

    static @Nullable String getRecording(SIPRequest request) {
        return findHeader(request, "X-Recording").map(SipMessages::asText).orElse(null);
    }

    private static Optional<String> findHeader(SIPRequest request, String name) {
        return Optional.ofNullable((SIPHeader) request.getHeader(name)).map(SIPHeader::getHeaderValue);
    }

    /** A bad value is cut and cleaned, and not refused: the call matters more than its headers. */
    private static String asText(String value) {
        String clean = value.replaceAll("\\p{Cc}", "").strip();
        return clean.substring(0, Math.min(clean.length(), Field.ADDRESS_LENGTH / 2));
    }

    static byte[] answer(SIPRequest request, InetSocketAddress peer, int status, @Nullable String contact) {
        try {
            SIPResponse response = ((SIPRequest) request.clone()).createResponse(status);
            To to = (To) response.getTo();
            if (!to.hasTag()) {
                // The tag is the same for every answer to one call, on any node and after any restart.
                to.setTag(Secrets.hash(getCallId(request)).substring(0, 16));
            }
            Via via = response.getTopmostVia();
            via.setReceived(peer.getAddress().getHostAddress());
            if (via.hasParameter("rport")) {
                via.setParameter("rport", Integer.toString(peer.getPort()));
            }
            if (contact != null) {
                response.setHeader(StringMsgParser.parseSIPHeader("Contact: <" + contact + ">"));
            }
            if (status == SIPResponse.METHOD_NOT_ALLOWED || request.getMethod().equals(SIPRequest.OPTIONS)) {
                response.setHeader(StringMsgParser.parseSIPHeader("Allow: INVITE, ACK, CANCEL, OPTIONS"));
            }
            return response.encodeAsBytes("UDP");
        } catch (ParseException e) {
            throw new IllegalStateException("An answer of our own is malformed", e);
        }
    }
}
