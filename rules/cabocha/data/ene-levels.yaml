# Names of levels in version 7, each with the categories below it (model-labelled). A category or name that is missing at a
# level is not checked there.
level2:
  施設名: [GOE_Other, Public_Institution, School, Research_Institute, Market, Park, Sports_Facility, Museum, Zoo, Amusement_Park,
    Theater, Worship_Place, Car_Stop, Station, Airport, Port, Line_Other, Railroad, Road, Canal, Water_Route, Tunnel, Bridge,
    Archaeological_Place_Other, Tumulus, Facility_Other, Facility_Part]
  地名: [GPE_Other, City, County, Province, Country, Region_Other, Continental_Region, Domestic_Region, Geological_Region_Other,
    Mountain, Island, River, Lake, Sea, Bay, Astral_Body_Other, Star, Planet, Constellation, Location_Other, Spa, Address_Other,
    Postal_Address, Phone_Number, Email, URL]
  人名: [Person]
  神名: [God]
  組織名: [Corporation_Other, Company, Company_Group, Political_Organization_Other, Government, Political_Party, Cabinet, Military,
    Sports_Organization_Other, Pro_Sports_Organization, Sports_League, Organization_Other, International_Organization,
    Show_Organization, Family, Ethnic_Group_Other, Nationality]
  製品名: [Food_Other, Dish, Vehicle_Other, Car, Train, Aircraft, Spaceship, Ship, Art_Other, Picture, Broadcast_Program, Movie,
    Show, Music, Book, Printing_Other, Newspaper, Magazine, Product_Other, Material, Clothing, Money_Form, Drug, Weapon, Stock,
    Award, Decoration, Offense, Service, Class, Character, ID_Number, Doctrine_Method_Other, Culture, Religion, Academic, Sport,
    Style, Movement, Theory, Plan, Rule_Other, Treaty, Law, Title_Other, Position_Vocation, Language_Other, National_Language,
    Unit_Other, Currency]
  イベント名: [Event_Other, Occasion_Other, Religious_Festival, Game, Conference, Incident_Other, War, Natural_Phenomenon_Other,
    Natural_Disaster, Earthquake]
  自然物名: [Natural_Object_Other, Element, Compound, Mineral, Living_Thing_Other, Fungus, Mollusc_Arthropod, Insect, Fish, Amphibia,
    Reptile, Bird, Mammal, Flora, Living_Thing_Part_Other, Animal_Part, Flora_Part]
  病気名: [Disease_Other, Animal_Disease]
  色名: [Color_Other, Nature_Color]
  金額表現: [Money]
  割合表現: [Percent]
  倍数表現: [Multiplication]
  頻度表現: [Frequency]
  年齢: [Age]
  学齢: [School_Age]
  序数: [Ordinal_Number]
  順位表現: [Rank]
  寸法表現: [Measurement_Other, Physical_Extent, Space, Volume, Weight, Speed, Intensity, Temperature, Calorie, Seismic_Intensity,
    Seismic_Magnitude]
  個数: [Countx_Other, N_Person, N_Organization, N_Location_Other, N_Country, N_Facility, N_Product, N_Event,
    N_Natural_Object_Other, N_Animal, N_Flora]
level3:
  GOE: [GOE_Other, Public_Institution, School, Research_Institute, Market, Park, Sports_Facility, Museum, Zoo, Amusement_Park,
    Theater, Worship_Place, Car_Stop, Station, Airport, Port]
  路線名: [Line_Other, Railroad, Road, Canal, Water_Route, Tunnel, Bridge]
  遺跡名: [Archaeological_Place_Other, Tumulus]
  GPE: [GPE_Other, City, County, Province, Country]
  地域名: [Region_Other, Continental_Region, Domestic_Region]
  地形名: [Geological_Region_Other, Mountain, Island, River, Lake, Sea, Bay]
  天体名: [Astral_Body_Other, Star, Planet, Constellation]
  法人名: [Corporation_Other, Company, Company_Group]
  政治的組織名: [Political_Organization_Other, Government, Political_Party, Cabinet, Military]
  競技組織名: [Sports_Organization_Other, Pro_Sports_Organization, Sports_League]
  食べ物名: [Food_Other, Dish]
  乗り物名: [Vehicle_Other, Car, Train, Aircraft, Spaceship, Ship]
  芸術作品名: [Art_Other, Picture, Broadcast_Program, Movie, Show, Music, Book]
  出版物名: [Printing_Other, Newspaper, Magazine]
level4:
  市区町村名: [City]
  郡名: [County]
  都道府県州名: [Province]
  国名: [Country]
  企業名: [Company]
  学校名: [School]
  公園名: [Park]
  空港名: [Airport]
  河川名: [River]
  料理名: [Dish]
  映画名: [Movie]
