package org.hizir.maps.features;

import com.carrotsearch.hppc.LongArrayList;
import com.google.protobuf.ByteString;
import com.google.protobuf.CodedInputStream;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.WireFormat;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A protocol buffer message, read by field number. The generated classes for this format that come with GraphHopper are
 * so old that the protobuf runtime calls them vulnerable, and they box every number.
 */
final class PbfMessage {
    /** A field is a number or bytes, by its wire type. */
    private record Field(int number, long value, @Nullable ByteString bytes) {}

    private final List<Field> fields = new ArrayList<>();

    PbfMessage(ByteString message) throws IOException {
        CodedInputStream in = message.newCodedInput();
        for (int tag = in.readTag(); tag != 0; tag = in.readTag()) {
            int number = WireFormat.getTagFieldNumber(tag);
            switch (WireFormat.getTagWireType(tag)) {
                case WireFormat.WIRETYPE_VARINT -> fields.add(new Field(number, in.readRawVarint64(), null));
                case WireFormat.WIRETYPE_LENGTH_DELIMITED -> fields.add(new Field(number, 0, in.readBytes()));
                default -> throw new InvalidProtocolBufferException("no field of this format has such a type");
            }
        }
    }

    long getNumber(int number, long byDefault) {
        for (Field field : fields) {
            if (field.number() == number) {
                return field.value();
            }
        }
        return byDefault;
    }

    long getSigned(int number) {
        return CodedInputStream.decodeZigZag64(getNumber(number, 0));
    }

    /** Empty if the field is absent. */
    ByteString getBytes(int number) {
        return ByteString.copyFrom(listBytes(number));
    }

    List<ByteString> listBytes(int number) {
        List<ByteString> values = new ArrayList<>();
        for (Field field : fields) {
            if (field.number() == number && field.bytes() != null) {
                values.add(field.bytes());
            }
        }
        return values;
    }

    /** A repeated number, packed or not. */
    long[] listNumbers(int number) throws IOException {
        LongArrayList values = new LongArrayList();
        for (Field field : fields) {
            if (field.number() == number && field.bytes() != null) {
                CodedInputStream packed = field.bytes().newCodedInput();
                while (!packed.isAtEnd()) {
                    values.add(packed.readRawVarint64());
                }
            } else if (field.number() == number) {
                values.add(field.value());
            }
        }
        return values.toArray();
    }

    /** A repeated signed number in which each is the difference from the one before. */
    long[] listSums(int number) throws IOException {
        long[] values = listNumbers(number);
        long sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += CodedInputStream.decodeZigZag64(values[i]);
            values[i] = sum;
        }
        return values;
    }
}
