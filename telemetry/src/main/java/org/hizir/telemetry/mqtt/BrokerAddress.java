package org.hizir.telemetry.mqtt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import javax.net.ssl.TrustManagerFactory;
import org.hizir.base.BadInputException;
import org.hizir.base.table.TableReader;
import org.jspecify.annotations.Nullable;

/**
 * Where a broker is, and as whom to sign in.
 *
 * @param trust null for a connection without TLS
 */
public record BrokerAddress(
        String host, int port, @Nullable TrustManagerFactory trust, String username, String password) {
    public static final int USUAL_PORT = 1884;

    private static final int MQTT_PORT = 1883;
    private static final int MQTTS_PORT = 8883;
    private static final String AUTHORITY = "ca=";

    /** Error messages call the URL by {@code source}, and never repeat it, as it may hold a password. */
    public static BrokerAddress parse(String source, String url) {
        var misspelt = new BadInputException(
                source
                        + " must look like mqtt://HOST:1884 or mqtts://HOST:8884?ca=FILE, with any USER:PASSWORD@ before the host");
        URI uri;
        try {
            uri = new URI(url);
        } catch (URISyntaxException e) {
            throw misspelt;
        }
        boolean secure = "mqtts".equals(uri.getScheme());
        String query = uri.getQuery();
        if (uri.getHost() == null
                || !(secure || "mqtt".equals(uri.getScheme()))
                || uri.getPort() > 0xFFFF
                || (query != null && !(secure && query.startsWith(AUTHORITY)))) {
            throw misspelt;
        }
        String[] account = requireNonNullElse(uri.getRawUserInfo(), "").split(":", 2);
        return new BrokerAddress(
                uri.getHost(),
                uri.getPort() > 0 ? uri.getPort() : secure ? MQTTS_PORT : MQTT_PORT,
                secure ? readTrust(query == null ? null : Path.of(query.substring(AUTHORITY.length()))) : null,
                decode(account[0]),
                account.length > 1 ? decode(account[1]) : "");
    }

    public BrokerAddress as(String otherUsername, String otherPassword) {
        return new BrokerAddress(host, port, trust, otherUsername, otherPassword);
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replace("+", "%2B"), UTF_8);
    }

    /** Reads the certificate authorities to trust. With no file, they are those that Java trusts. */
    private static TrustManagerFactory readTrust(@Nullable Path file) {
        try {
            KeyStore authorities = null;
            if (file != null) {
                authorities = KeyStore.getInstance(KeyStore.getDefaultType());
                authorities.load(null, null);
                for (Certificate authority : CertificateFactory.getInstance("X.509")
                        .generateCertificates(new ByteArrayInputStream(TableReader.readBytes(file)))) {
                    authorities.setCertificateEntry("authority " + authorities.size(), authority);
                }
            }
            var trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
            trust.init(authorities);
            return trust;
        } catch (GeneralSecurityException | IOException e) {
            throw new BadInputException(
                    file + " is not a certificate in PEM or DER. The centre's own is at /hizir.crt", e);
        }
    }

    @Override
    public String toString() {
        return host + ":" + port;
    }
}
