/** What is asked, and the files that hold it. */
package talweg.problem;
