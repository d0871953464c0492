export declare abstract class Job {
  // must-fire: abstract_member_became_public -- subclasses implement it as protected.
  abstract work(): void;

  // must-not-fire: abstract_member_became_public -- it has a body, so that few subclasses declare it.
  cleanUp(): void;
}
