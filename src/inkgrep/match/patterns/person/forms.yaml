# The forms of names that --person knows. To change them, write a file like this one and give it with
# --name-forms. Its forenames replace these one by one, and its other entries are added.

# Each forename, with its other forms. One that ends in a full stop is an abbreviation, which is found with or
# without the stop. The others are familiar forms, and rank lower. A forename that is listed here also counts
# as another person's where it stands in the way, so some are listed with no forms.
forenames:
  Aaron: []
  Abel: []
  Abigail: [Abby, Abbie]
  Abner: []
  Abraham: [Abm., Abr., Abram, Abe]
  Ada: []
  Adam: []
  Adelaide: [Addie]
  Adolph: [Adolphus, Adolf]
  Agnes: [Aggie]
  Albert: [Albt., Al, Bert, Bertie]
  Alexander: [Alex., Alexr., Alec, Alick, Sandy]
  Alfred: [Alf., Alfd., Alfie]
  Alice: [Allie]
  Amelia: [Millie]
  Amos: []
  Andrew: [Andw., Andy]
  Angus: []
  Ann: [Anne, Anna, Annie, Nan, Nancy]
  Anthony: [Anty., Antony, Tony]
  Archibald: [Archd., Arch., Archie]
  Arthur: [Arth., Art]
  Asa: []
  Augustus: [Aug., August, Gus]
  Barbara: [Barbie]
  Bartholomew: [Barth., Bart]
  Benjamin: [Benj., Benjn., Ben, Bennie, Benny]
  Bernard: [Barney, Bernie]
  Bertha: []
  Bridget: [Biddy, Delia]
  Caleb: []
  Calvin: [Cal]
  Carl: [Karl]
  Caroline: [Carrie]
  Catherine: [Cath., Kath., Catharine, Katherine, Katharine, Kathryn, Kate, Katie, Kitty]
  Charles: [Chas., Charlie, Charley]
  Charlotte: [Lottie]
  Christina: [Christine, Tina]
  Christopher: [Chris., Christr., Kit]
  Clara: []
  Clarence: []
  Cornelius: [Corns., Con, Neil]
  Cyrus: []
  Daniel: [Danl., Dan, Danny]
  David: [Davd., Dave, Davy]
  Deborah: [Debbie]
  Dennis: [Denis, Denny]
  Donald: [Don]
  Dorothy: [Dorothea, Dolly, Dora]
  Douglas: [Doug]
  Duncan: []
  Earl: []
  Ebenezer: [Ebenr., Eben]
  Edgar: []
  Edith: [Edie]
  Edmund: [Edmd., Edmond, Ed, Ned, Ted]
  Edward: [Edw., Edwd., Ed, Eddie, Ned, Ted, Teddy]
  Edwin: [Ed, Eddie]
  Eleanor: [Elinor, Ellen, Nell, Nellie, Nora]
  Eli: []
  Elias: []
  Elijah: []
  Elizabeth: [Eliz., Elizth., Elisabeth, Eliza, Bess, Bessie, Beth, Betsy, Betty, Lizzie]
  Elmer: []
  Emily: [Emmie]
  Emma: [Emmie]
  Enoch: []
  Ephraim: [Eph.]
  Ernest: [Ernie]
  Esther: [Hester, Hetty]
  Ethel: []
  Eugene: [Gene]
  Ezekiel: [Ezek., Zeke]
  Ezra: []
  Ferdinand: [Ferd.]
  Florence: [Flo, Florrie, Flossie]
  Frances: [Fanny, Fannie]
  Francis: [Fras., Frank]
  Franklin: [Frank]
  Frederick: [Fredk., Fred., Frederic, Freddie]
  Geoffrey: [Geoff., Jeffrey]
  George: [Geo., Georgie]
  Gertrude: [Gertie]
  Gilbert: [Gilbt., Gil]
  Grace: [Gracie]
  Gregory: [Greg.]
  Hannah: []
  Harold: [Hal]
  Harriet: [Hattie]
  Helen: [Nell, Nellie]
  Henrietta: [Etta, Hetty]
  Henry: [Hy., Harry, Hal, Hank]
  Herbert: [Herbt., Herb, Bert]
  Herman: [Hermann]
  Hiram: []
  Horace: []
  Howard: []
  Hugh: [Hughie]
  Ira: []
  Isaac: [Ike]
  Isabella: [Isabel, Bella, Belle]
  Jacob: [Jac., Jake]
  James: [Jas., Jim, Jimmy, Jimmie, Jamie]
  Jane: [Jennie, Jenny]
  Janet: [Jessie]
  Jeremiah: [Jer., Jerh., Jerry]
  Jesse: []
  Joan: []
  John: [Jno., Jack, Johnny, Johnnie]
  Jonathan: [Jona., Jonn.]
  Joseph: [Jos., Josh., Joe]
  Josephine: [Josie]
  Joshua: [Josh.]
  Josiah: []
  Julia: []
  Laura: []
  Lawrence: [Lawr., Laurence, Larry]
  Leonard: [Leond., Len]
  Levi: []
  Louis: [Lewis, Lou, Lew]
  Louisa: [Louise, Lou]
  Lucy: []
  Luther: []
  Margaret: [Margt., Marg., Maggie, Madge, Meg, Peggy]
  Martha: [Mattie, Patty]
  Martin: []
  Mary: [Mamie, Molly, Mollie, Polly]
  Matilda: [Tillie, Tilly]
  Matthew: [Matt., Mattw., Mathew]
  Michael: [Michl., Mich., Mike, Mick]
  Moses: []
  Nathaniel: [Nathl., Nath., Nat]
  Nicholas: [Nichs., Nich., Nick]
  Noah: []
  Oliver: [Ollie]
  Oscar: []
  Otto: []
  Patrick: [Patk., Pat, Paddy]
  Paul: []
  Peter: [Pete]
  Philip: [Phil., Phillip]
  Rachel: []
  Ralph: []
  Raymond: [Ray]
  Rebecca: [Becky]
  Reginald: [Regd., Reg, Reggie]
  Reuben: []
  Richard: [Richd., Rich., Dick]
  Robert: [Robt., Rob, Bob, Bobby]
  Roger: []
  Roy: []
  Ruth: []
  Samuel: [Saml., Sam, Sammy]
  Sarah: [Sara, Sally, Sallie, Sadie]
  Seth: []
  Sidney: [Sydney, Sid]
  Silas: []
  Simon: []
  Solomon: [Sol.]
  Sophia: [Sophie, Sophy]
  Stephen: [Steph., Steven, Steve]
  Susan: [Susanna, Susannah, Sue, Susie]
  Theodore: [Theo., Ted, Teddy]
  Theresa: [Teresa, Tess, Tessie]
  Thomas: [Thos., Tom, Tommy]
  Timothy: [Timy., Tim]
  Victor: [Vic]
  Virginia: [Ginny, Jennie]
  Walter: [Walt.]
  Wilhelmina: [Minnie]
  William: [Wm., Willm., Will, Willie, Bill, Billy, Billie]
  Winifred: [Winnie]
  Zachariah: [Zach., Zachary]

# Those of the forenames above that are women's. After Mrs., any other may be her husband's.
women: [
  Abigail, Ada, Adelaide, Agnes, Alice, Amelia, Ann, Barbara, Bertha, Bridget, Caroline, Catherine, Charlotte,
  Christina, Clara, Deborah, Dorothy, Edith, Eleanor, Elizabeth, Emily, Emma, Esther, Ethel, Florence, Frances,
  Gertrude, Grace, Hannah, Harriet, Helen, Henrietta, Isabella, Jane, Janet, Joan, Josephine, Julia, Laura,
  Louisa, Lucy, Margaret, Martha, Mary, Matilda, Rachel, Rebecca, Ruth, Sarah, Sophia, Susan, Theresa, Virginia,
  Wilhelmina, Winifred
]

# Ways to write the start of a surname. They are found with or without a space after them.
prefixes:
  - [Mc, Mac, "M'", "M’", "M‘"]
  - ["O'", "O’"]
  - ["D'", "D’"]

# Words that belong to the surname after them. Those in one row are the same word.
particles:
  - [St., St, Saint]
  - [Ste., Ste, Sainte]
  - da
  - de
  - del
  - della
  - den
  - der
  - di
  - du
  - la
  - le
  - ten
  - ter
  - van
  - von

# Words that stand before or after a name, often with a capital, and are no forenames.
titles: [
  Mr, Mrs, Miss, Misses, Ms, Messrs, Master, Madam, Madame, Mme, Mlle, Herr, Frau, Sir, Dame, Lady, Lord, Hon,
  Dr, Doctor, Prof, Professor, Rev, Revd, Reverend, Father, Brother, Sister, Bishop, Elder, Deacon, Rabbi, Uncle,
  Aunt, Judge, Justice, Attorney, Sheriff, Coroner, Constable, Officer, Patrolman, Policeman, Detective,
  Inspector, Chief, Mayor, Alderman, Councilman, Councillor, Commissioner, Senator, Congressman, Representative,
  Gov, Governor, President, Chairman, Secretary, Treasurer, Clerk, Manager, Superintendent, Supt, Postmaster,
  Agent, Engineer, Pte, Private, Cpl, Corporal, Sgt, Sergt, Sergeant, Lt, Lieut, Lieutenant, Capt, Captain, Maj,
  Major, Col, Colonel, Gen, General, Commander, Admiral, Jr, Jun, Junior, Sr, Sen, Senior, Esq,
  and, as, at, but, by, for, from, if, in, is, late, of, on, or, that, the, to, was, when, with
]

# The titles that tell the members of a family apart. One that was typed counts against one of another kind.
family:
  man: [Mr, Messrs, Master, Sir, Lord, Herr, Monsieur]
  wife: [Mrs, Mesdames, Madam, Madame, Mme, Frau]
  unmarried: [Miss, Misses, Mlle, Mademoiselle, Fräulein, Frl]
  woman: [Ms, Lady, Dame]
  junior: [Jr, Jnr, Jun, Junr, Junior]
  senior: [Sr, Snr, Sen, Senr, Senior]
  # The words before a maiden name, and those that join two people with one surname.
  born: [née, nee, neé, geb, geborene]
  joined: [and, und, et]
