export declare abstract class Migration<State extends object = object> {
  abstract up(state: State): void;
}
export declare abstract class Seeder {}

// must-not-fire: abstract_member_added -- users cannot extend it.
export declare abstract class Dialect {
  private constructor();
}
