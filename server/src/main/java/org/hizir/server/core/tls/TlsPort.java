package org.hizir.server.core.tls;

import java.net.InetSocketAddress;
import java.util.Optional;
import org.apache.catalina.connector.Connector;
import org.apache.coyote.http11.Http11NioProtocol;
import org.apache.tomcat.util.net.SSLHostConfig;
import org.apache.tomcat.util.net.SSLHostConfigCertificate;
import org.hizir.server.core.platform.Settings;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.tomcat.servlet.TomcatServletWebServerFactory;
import org.springframework.boot.web.server.WebServerFactoryCustomizer;
import org.springframework.core.env.Environment;
import org.springframework.stereotype.Component;

/** Serves everything a second time over HTTPS, without which a browser gives a page neither its position nor offline storage. */
@Component
public final class TlsPort implements WebServerFactoryCustomizer<TomcatServletWebServerFactory> {

    private final Settings settings;
    private final Environment properties;
    private @Nullable Connector connector;

    TlsPort(Settings settings, Environment properties) {
        this.settings = settings;
        this.properties = properties;
    }

    public Optional<Integer> findPort() {
        return Optional.ofNullable(connector).map(Connector::getLocalPort);
    }

    @Override
    public void customize(TomcatServletWebServerFactory factory) {
        Settings.Tls tls = settings.tls();
        if (tls == null) {
            return;
        }
        SSLHostConfig host = new SSLHostConfig();
        var certificate = new SSLHostConfigCertificate(host, SSLHostConfigCertificate.Type.EC);
        certificate.setCertificateKeystore(Authority.open(settings.dataFolder()).issue(tls, ""));
        certificate.setCertificateKeystorePassword("");
        host.addCertificate(certificate);

        Http11NioProtocol protocol = new Http11NioProtocol();
        protocol.setAddress(new InetSocketAddress(settings.host(), 0).getAddress());
        protocol.setSSLEnabled(true);
        protocol.addSslHostConfig(host);
        // Spring applies its settings to its own connector only.
        protocol.setMaxThreads(properties.getRequiredProperty("server.tomcat.threads.max", Integer.class));
        protocol.setCompression("on");
        protocol.setCompressibleMimeType(properties.getRequiredProperty("server.compression.mime-types"));
        Connector secure = new Connector(protocol);
        secure.setPort(tls.port());
        secure.setScheme("https");
        secure.setSecure(true);
        factory.addAdditionalConnectors(secure);
        connector = secure;
    }
}
