package org.hizir.server.core.tls;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.security.KeyStore;
import java.security.cert.CertificateFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLHandshakeException;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.TrustManagerFactory;
import org.hizir.server.testing.CentreTest;
import org.junit.jupiter.api.Test;

class TlsTest extends CentreTest {
    /** Connects to loopback as a phone would that knows the centre by this name, and trusts only its certificate. */
    private static String fetchHealthAs(String name) throws Exception {
        KeyStore trusted = KeyStore.getInstance("PKCS12");
        trusted.load(null, null);
        trusted.setCertificateEntry(
                "centre",
                CertificateFactory.getInstance("X.509")
                        .generateCertificate(new ByteArrayInputStream(
                                URI.create("http://127.0.0.1:" + stranger.port() + "/hizir.crt")
                                        .toURL()
                                        .openStream()
                                        .readAllBytes())));
        TrustManagerFactory trust = TrustManagerFactory.getInstance("PKIX");
        trust.init(trusted);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        try (var socket = (SSLSocket) context.getSocketFactory()
                .createSocket(new Socket(InetAddress.getLoopbackAddress(), tlsPort), name, tlsPort, true)) {
            var parameters = socket.getSSLParameters();
            parameters.setEndpointIdentificationAlgorithm("HTTPS");
            socket.setSSLParameters(parameters);
            socket.getOutputStream()
                    .write(("GET /actuator/health HTTP/1.1\r\nHost: " + name + "\r\nConnection: close\r\n\r\n")
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }

    @Test
    void aPhoneThatTrustsTheCentresCertificateReachesItByItsNamesAndNoOther() throws Exception {
        // Strict transport security would lock the plain port of the same name, where the certificate is fetched.
        assertThat(fetchHealthAs("hizir.test")).startsWith("HTTP/1.1 200").doesNotContain("Strict-Transport-Security");
        assertThat(fetchHealthAs("127.0.0.1")).startsWith("HTTP/1.1 200");
        assertThatThrownBy(() -> fetchHealthAs("other.test")).isInstanceOf(SSLHandshakeException.class);
    }
}
