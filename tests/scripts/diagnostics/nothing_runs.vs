PROCEDURE Main; BEGIN Message('never'); END; {warning: Run(Main);}
