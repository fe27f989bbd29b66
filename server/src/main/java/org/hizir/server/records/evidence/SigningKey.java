package org.hizir.server.records.evidence;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;
import java.util.List;
import org.hizir.base.DurableFiles;
import org.hizir.server.core.platform.Settings;
import org.springframework.stereotype.Component;

/** The centre's Ed25519 key, which signs its evidence files. It is made at the first start. */
@Component
public final class SigningKey {
    private final Path file;

    SigningKey(Settings settings) {
        file = settings.dataFolder().resolve("keys/evidence-key");
    }

    byte[] sign(byte[] message) throws IOException {
        try {
            Signature signature = Signature.getInstance(SignedFile.ALGORITHM);
            signature.initSign(KeyFactory.getInstance(SignedFile.ALGORITHM)
                    .generatePrivate(new PKCS8EncodedKeySpec(
                            Base64.getDecoder().decode(readLines().get(0)))));
            signature.update(message);
            return signature.sign();
        } catch (GeneralSecurityException e) {
            throw new IOException(file + " is not a key", e);
        }
    }

    /** In PEM, as OpenSSL reads it. */
    public String getPublicKey() throws IOException {
        return "-----BEGIN PUBLIC KEY-----\n" + readLines().get(1) + "\n-----END PUBLIC KEY-----\n";
    }

    private synchronized List<String> readLines() throws IOException {
        if (!Files.exists(file)) {
            try {
                KeyPair pair =
                        KeyPairGenerator.getInstance(SignedFile.ALGORITHM).generateKeyPair();
                Base64.Encoder base64 = Base64.getEncoder();
                DurableFiles.writeSecret(
                        file,
                        base64.encodeToString(pair.getPrivate().getEncoded()) + "\n"
                                + base64.encodeToString(pair.getPublic().getEncoded()));
            } catch (GeneralSecurityException e) {
                throw new IllegalStateException("Every Java since 15 has Ed25519", e);
            }
        }
        return Files.readAllLines(file);
    }
}
