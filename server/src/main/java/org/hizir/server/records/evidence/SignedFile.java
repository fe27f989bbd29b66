package org.hizir.server.records.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.MessageDigest;
import java.security.PublicKey;
import java.security.Signature;
import java.security.spec.X509EncodedKeySpec;
import java.util.ArrayList;
import java.util.Base64;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hizir.base.BadInputException;
import org.hizir.base.NoAnswerException;
import org.hizir.base.table.TableReader;

/** A zip whose files are listed with their hashes in a signed manifest. It can be checked with sha256sum and OpenSSL too. */
public final class SignedFile {
    static final String ALGORITHM = "Ed25519";

    private static final String MANIFEST = "SHA256SUMS";
    private static final String SIGNATURE = "SHA256SUMS.sig";
    private static final int LARGEST_MANIFEST = 1 << 16;

    private SignedFile() {}

    static byte[] write(Map<String, byte[]> files, SigningKey key) throws IOException {
        StringBuilder manifest = new StringBuilder();
        for (var file : new TreeMap<>(files).entrySet()) {
            manifest.append(describe(file.getKey(), new ByteArrayInputStream(file.getValue())));
        }
        Map<String, byte[]> all = new TreeMap<>(files);
        all.put(MANIFEST, manifest.toString().getBytes(UTF_8));
        all.put(SIGNATURE, key.sign(manifest.toString().getBytes(UTF_8)));
        var out = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(out)) {
            for (var file : all.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return out.toByteArray();
    }

    /** Returns the names of the files that the key's owner signed, or throws {@link NoAnswerException} saying what is wrong. */
    public static List<String> verify(Path file, Path publicKey) {
        PublicKey key = readKey(publicKey);
        try (ZipFile zip = new ZipFile(file.toFile())) {
            byte[] manifest = readSmall(zip, MANIFEST, file);
            if (!isSigned(manifest, readSmall(zip, SIGNATURE, file), key)) {
                throw new NoAnswerException(
                        file + " was not signed with this key, or its list of files was altered. Do not rely on it");
            }
            List<String> unseen = new ArrayList<>(
                    new String(manifest, UTF_8).lines().map(line -> line + "\n").toList());
            List<String> names = zip.stream().map(ZipEntry::getName).toList();
            for (String name : names) {
                boolean listed = name.equals(MANIFEST)
                        || name.equals(SIGNATURE)
                        || unseen.remove(describe(name, zip.getInputStream(zip.getEntry(name))));
                // Of two entries with one name, programs differ in which they show.
                if (!listed || Collections.frequency(names, name) > 1) {
                    throw new NoAnswerException(name.replaceAll("\\p{Cc}", " ") + " in " + file
                            + " was altered or added after signing. Do not rely on it");
                }
            }
            if (!unseen.isEmpty()) {
                throw new NoAnswerException(
                        unseen.get(0).replaceFirst("\\S+", "").strip() + " was removed from " + file
                                + " after signing. Do not rely on it");
            }
            return names.stream().filter(name -> !name.startsWith(MANIFEST)).toList();
        } catch (IOException | IllegalArgumentException e) {
            throw new BadInputException(
                    file
                            + " cannot be read as an evidence file. It should be the zip as the centre gave it; this one is missing, cut off or damaged",
                    e);
        }
    }

    private static byte[] readSmall(ZipFile zip, String name, Path file) throws IOException {
        ZipEntry entry = zip.getEntry(name);
        if (entry == null) {
            throw new NoAnswerException(file + " has no " + name + ", so nothing in it is signed. Do not rely on it");
        }
        return zip.getInputStream(entry).readNBytes(LARGEST_MANIFEST);
    }

    private static boolean isSigned(byte[] manifest, byte[] signed, PublicKey key) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initVerify(key);
            signature.update(manifest);
            return signature.verify(signed);
        } catch (GeneralSecurityException malformed) {
            return false;
        }
    }

    private static PublicKey readKey(Path file) {
        String pem = new String(TableReader.readBytes(file), UTF_8);
        try {
            return KeyFactory.getInstance(ALGORITHM)
                    .generatePublic(new X509EncodedKeySpec(
                            Base64.getDecoder().decode(pem.replaceAll("-----[A-Z ]+-----|[^A-Za-z0-9+/=]", ""))));
        } catch (GeneralSecurityException | IllegalArgumentException e) {
            throw new BadInputException(
                    file + " is not a centre's public key. It should be the PEM file that the centre has published", e);
        }
    }

    /** A line as sha256sum writes it. */
    private static String describe(String name, InputStream content) throws IOException {
        try (var hashing = new DigestInputStream(content, MessageDigest.getInstance("SHA-256"))) {
            hashing.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(hashing.getMessageDigest().digest()) + "  " + name + "\n";
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException("Every Java has SHA-256", e);
        }
    }
}
