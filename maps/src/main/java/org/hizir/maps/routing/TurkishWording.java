package org.hizir.maps.routing;

import java.util.List;
import org.hizir.base.Turkish;

final class TurkishWording extends Wording {
    private static final List<String> COMPASS =
            List.of("kuzeye", "kuzeydoğuya", "doğuya", "güneydoğuya", "güneye", "güneybatıya", "batıya", "kuzeybatıya");
    private static final List<String> ORDINALS =
            List.of("ilk", "ikinci", "üçüncü", "dördüncü", "beşinci", "altıncı", "yedinci", "sekizinci");

    @Override
    String depart(Cue.Depart cue) {
        String way = COMPASS.get(cue.compass()) + " doğru ilerleyin";
        String sentence = (cue.turnsRound() ? "geri dönüp " : "")
                + (cue.street().isEmpty() ? way : cue.street() + " üzerinde " + way);
        return sentence.substring(0, 1).toUpperCase(Turkish.LOCALE) + sentence.substring(1);
    }

    @Override
    String arrive(Cue.Arrive cue, double meters) {
        boolean isThere = meters < AT_ONCE_METERS;
        if (cue.metersLeft() < ON_ROAD_METERS) {
            return isThere ? "Hedefe vardınız" : after(meters) + "hedefe varacaksınız";
        }
        String side =
                switch (cue.side()) {
                    case left -> "solunuzda";
                    case right -> "sağınızda";
                    case ahead -> "önünüzde";
                    case behind -> "arkanızda";
                };
        if (cue.metersLeft() < WALK_METERS) {
            return isThere ? "Hedef hemen " + side : after(meters) + "hedef " + side;
        }
        return (isThere ? "Burada " : after(meters)) + "durun; hedef " + side + ", " + distance(cue.metersLeft())
                + " uzakta";
    }

    @Override
    String after(double meters) {
        return meters < AT_ONCE_METERS ? "Hemen ardından " : distance(meters) + " sonra ";
    }

    @Override
    String turn(Cue.Corner cue) {
        String side = isLeft(cue) ? "sol" : "sağ";
        String way =
                switch (cue.maneuver()) {
                    case slightLeft, slightRight -> "hafif " + side + "a";
                    case sharpLeft, sharpRight -> "keskin " + side + "a";
                    default -> cue.ordinal() > 0 ? side + "dan " + ordinal(cue.ordinal()) + " sokağa" : side + "a";
                };
        String where = cue.isAtEnd() ? "yolun sonunda " : "";
        return cue.stays()
                ? where + way + " dönüp " + cue.street() + " üzerinde kalın"
                : where + way + (cue.street().isEmpty() ? "" : ", " + TurkishDative.of(cue.street())) + " dönün";
    }

    @Override
    String branch(Cue.Branch cue) {
        String side = isLeft(cue) ? "sol" : "sağ";
        if (cue.maneuver() == Maneuver.keepLeft || cue.maneuver() == Maneuver.keepRight) {
            if (cue.towards().isEmpty() && !cue.street().isEmpty() && !cue.stays()) {
                return "yol ayrımında " + side + "daki yola, " + TurkishDative.of(cue.street()) + " girin";
            }
            String sign = cue.towards().isEmpty() ? "" : ", " + cue.towards() + " yönünde";
            return "yol ayrımında " + side + "dan" + sign + " devam edin";
        }
        if (!cue.towards().isEmpty()) {
            return side + "dan, " + cue.towards() + " yönüne çıkın";
        }
        return cue.street().isEmpty()
                ? side + "daki bağlantı yoluna girin"
                : side + "dan, " + TurkishDative.of(cue.street()) + " çıkın";
    }

    @Override
    String goRound(Cue.Roundabout cue) {
        if (cue.exit() == 0) {
            return "döner kavşağa girin";
        }
        return "döner kavşakta " + ordinal(cue.exit()) + " çıkıştan "
                + (cue.street().isEmpty() ? "çıkın" : TurkishDative.of(cue.street()) + " girin");
    }

    @Override
    String goOn(Cue.Plain cue) {
        return switch (cue.maneuver()) {
            case uTurn -> "U dönüşü yapın";
            case gate -> "kapıdan geçin; kapalıysa açtırın";
            case merge -> (cue.street().isEmpty() ? "ana yola" : TurkishDative.of(cue.street())) + " katılın";
            default -> "düz devam edip " + TurkishDative.of(cue.street()) + " girin";
        };
    }

    private static String ordinal(int number) {
        return number <= ORDINALS.size() ? ORDINALS.get(number - 1) : number + ".";
    }

    private static String distance(double meters) {
        long rounded = round(meters);
        return rounded < 1_000 ? rounded + " metre" : toKilometres(rounded).replace('.', ',') + " kilometre";
    }
}
