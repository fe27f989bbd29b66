package org.hizir.server.core.tls;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.KeyStore;
import java.security.MessageDigest;
import java.security.PrivateKey;
import java.security.SecureRandom;
import java.security.cert.Certificate;
import java.security.cert.CertificateFactory;
import java.security.cert.X509Certificate;
import java.security.spec.PKCS8EncodedKeySpec;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.bouncycastle.asn1.x500.X500Name;
import org.bouncycastle.asn1.x509.BasicConstraints;
import org.bouncycastle.asn1.x509.ExtendedKeyUsage;
import org.bouncycastle.asn1.x509.Extension;
import org.bouncycastle.asn1.x509.GeneralName;
import org.bouncycastle.asn1.x509.GeneralNames;
import org.bouncycastle.asn1.x509.KeyPurposeId;
import org.bouncycastle.asn1.x509.KeyUsage;
import org.bouncycastle.cert.X509v3CertificateBuilder;
import org.bouncycastle.cert.jcajce.JcaX509CertificateConverter;
import org.bouncycastle.cert.jcajce.JcaX509ExtensionUtils;
import org.bouncycastle.cert.jcajce.JcaX509v3CertificateBuilder;
import org.bouncycastle.operator.OperatorCreationException;
import org.bouncycastle.operator.jcajce.JcaContentSignerBuilder;
import org.bouncycastle.util.IPAddress;
import org.hizir.base.BadInputException;
import org.hizir.base.DurableFiles;
import org.hizir.server.core.platform.Secrets;
import org.hizir.server.core.platform.Settings;

/**
 * The centre's own certificate authority. A phone is made to trust it once, with no internet. The server's certificate is
 * made from it at each start, so the centre's names can change without a visit to every phone.
 */
public final class Authority {
    private static final Duration OWN_LIFE = Duration.ofDays(20 * 365);

    /** The longest that Apple's devices accept from an authority that their owner has added. */
    private static final Duration SERVER_LIFE = Duration.ofDays(820);

    private static final Pattern NAME =
            Pattern.compile("[A-Za-z0-9]([A-Za-z0-9.-]*[A-Za-z0-9])?|[0-9a-fA-F]*:[0-9a-fA-F:]+");

    private final PrivateKey key;
    private final X509Certificate certificate;

    private Authority(PrivateKey key, X509Certificate certificate) {
        this.key = key;
        this.certificate = certificate;
    }

    /** Opens the folder's authority, and makes one if there is none. */
    public static Authority open(Path dataFolder) {
        Path file = dataFolder.resolve("keys/tls-authority");
        try {
            if (!Files.exists(file)) {
                KeyPair pair = generateKeys();
                X500Name name = new X500Name(
                        "CN=Hizir 112 " + Secrets.hash(Secrets.generate()).substring(0, 8));
                X509Certificate own = sign(
                        describe(name, name, pair, OWN_LIFE)
                                .addExtension(Extension.basicConstraints, true, new BasicConstraints(0))
                                .addExtension(
                                        Extension.keyUsage,
                                        true,
                                        new KeyUsage(KeyUsage.keyCertSign | KeyUsage.cRLSign)),
                        pair.getPrivate());
                DurableFiles.writeSecret(
                        file,
                        Base64.getEncoder().encodeToString(pair.getPrivate().getEncoded()) + "\n"
                                + Base64.getEncoder().encodeToString(own.getEncoded()));
            }
            List<byte[]> parts = Files.readAllLines(file).stream()
                    .map(Base64.getDecoder()::decode)
                    .toList();
            return new Authority(
                    KeyFactory.getInstance("EC").generatePrivate(new PKCS8EncodedKeySpec(parts.get(0))),
                    (X509Certificate) CertificateFactory.getInstance("X.509")
                            .generateCertificate(new ByteArrayInputStream(parts.get(1))));
        } catch (IOException
                | GeneralSecurityException
                | OperatorCreationException
                | IllegalArgumentException
                | IndexOutOfBoundsException e) {
            throw new BadInputException(
                    file + " cannot be made or read (" + e
                            + "). Put back a copy; or remove it, and have every phone trust the new one",
                    e);
        }
    }

    /** In DER, which phones offer to install. */
    public byte[] getCertificate() {
        try {
            return certificate.getEncoded();
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("A certificate that was read can be written", e);
        }
    }

    /** SHA-256, as a phone shows it. */
    public String getFingerprint() {
        try {
            return HexFormat.ofDelimiter(":")
                    .withUpperCase()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(getCertificate()));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }

    /** A new key and its certificate for these host names and addresses, and for this machine's own. */
    public KeyStore issue(Settings.Tls tls, String password) {
        try {
            KeyPair pair = generateKeys();
            GeneralName[] alternatives = listNames(tls).stream()
                    .map(name -> new GeneralName(
                            IPAddress.isValid(name) ? GeneralName.iPAddress : GeneralName.dNSName, name))
                    .toArray(GeneralName[]::new);
            X509Certificate server = sign(
                    describe(
                                    X500Name.getInstance(certificate
                                            .getSubjectX500Principal()
                                            .getEncoded()),
                                    new X500Name("CN=Hizir"),
                                    pair,
                                    SERVER_LIFE)
                            .addExtension(
                                    Extension.authorityKeyIdentifier,
                                    false,
                                    new JcaX509ExtensionUtils()
                                            .createAuthorityKeyIdentifier(certificate.getPublicKey()))
                            .addExtension(Extension.subjectAlternativeName, false, new GeneralNames(alternatives))
                            .addExtension(Extension.keyUsage, true, new KeyUsage(KeyUsage.digitalSignature))
                            .addExtension(
                                    Extension.extendedKeyUsage,
                                    false,
                                    new ExtendedKeyUsage(KeyPurposeId.id_kp_serverAuth)),
                    key);
            KeyStore store = KeyStore.getInstance("PKCS12");
            store.load(null, null);
            store.setKeyEntry(
                    "centre", pair.getPrivate(), password.toCharArray(), new Certificate[] {server, certificate});
            return store;
        } catch (IOException | GeneralSecurityException | OperatorCreationException e) {
            throw new IllegalStateException("The server's certificate cannot be made", e);
        }
    }

    private static Set<String> listNames(Settings.Tls tls) throws SocketException {
        for (String name : tls.names()) {
            if (!NAME.matcher(name).matches()) {
                throw new BadInputException("--tls-name '" + name
                        + "' is not a host name or an address. Give it without https:// or a port");
            }
        }
        Set<String> names = new LinkedHashSet<>(tls.names());
        names.add("localhost");
        NetworkInterface.networkInterfaces()
                .flatMap(NetworkInterface::inetAddresses)
                .forEach(address -> names.add(address.getHostAddress().replaceFirst("%.*", "")));
        return names;
    }

    private static KeyPair generateKeys() throws GeneralSecurityException {
        KeyPairGenerator generator = KeyPairGenerator.getInstance("EC");
        generator.initialize(256);
        return generator.generateKeyPair();
    }

    /** Valid from yesterday, for a phone whose clock is behind. */
    private static X509v3CertificateBuilder describe(X500Name issuer, X500Name subject, KeyPair pair, Duration life)
            throws IOException, GeneralSecurityException {
        Instant from = Instant.now().minus(Duration.ofDays(1));
        return new JcaX509v3CertificateBuilder(
                        issuer,
                        new BigInteger(127, new SecureRandom()),
                        Date.from(from),
                        Date.from(from.plus(life)),
                        subject,
                        pair.getPublic())
                .addExtension(
                        Extension.subjectKeyIdentifier,
                        false,
                        new JcaX509ExtensionUtils().createSubjectKeyIdentifier(pair.getPublic()));
    }

    private static X509Certificate sign(X509v3CertificateBuilder builder, PrivateKey signer)
            throws GeneralSecurityException, OperatorCreationException {
        return new JcaX509CertificateConverter()
                .getCertificate(builder.build(new JcaContentSignerBuilder("SHA256withECDSA").build(signer)));
    }
}
