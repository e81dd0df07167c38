PROCEDURE Main;
VAR
  the_overall_width_of_the_cabinet_measured_between_the_outer_faces_of_side_1 : INTEGER;
  the_overall_width_of_the_cabinet_measured_between_the_outer_faces_of_side_2 : INTEGER;
BEGIN
  the_overall_width_of_the_cabinet_measured_between_the_outer_faces_of_side_1 := 600;
  the_overall_width_of_the_cabinet_measured_between_the_outer_faces_of_side_2 := 900;
  Message(the_overall_width_of_the_cabinet_measured_between_the_outer_faces_of_side_1);
END;
Run(Main);

{ Free Pascal prints the same for a translation. }
{=> 600}
