export declare abstract class Job {
  protected abstract work(): void;

  protected cleanUp(): void;
}
