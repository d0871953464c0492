export declare abstract class Migration<State extends object = object> {
  abstract up(state: State): void;

  // must-fire: abstract_member_added -- a method.
  abstract down(state: State): void;

  // must-not-fire: abstract_member_added -- it has a body.
  describe(): string;
}
export declare abstract class Seeder {
  // must-fire: abstract_member_added -- a protected property.
  protected abstract table: string;
}

// must-not-fire: abstract_member_added -- users cannot extend it.
export declare abstract class Dialect {
  private constructor();
  abstract quote(name: string): string;
}
